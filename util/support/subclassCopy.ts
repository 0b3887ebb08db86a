/**
 * What `Object.clone` gives: an object of the same class with the same properties, made without the subclass's
 * constructor. `Base`'s constructor does run, with no arguments, and leaves its `#private` fields for the caller to set.
 */
export const blankOfSameClass = <T extends object>(original: T, Base: new () => object): T =>
  Object.assign(Reflect.construct(Base, [], original.constructor), original);
