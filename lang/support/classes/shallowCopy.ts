/** As `Object.clone`: the same class and fields, and no constructor run. */
export const shallowCopy = <T extends object>(original: T): T =>
  Object.assign(Object.create(Object.getPrototypeOf(original)), original);
