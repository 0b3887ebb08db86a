/** Makes a constant for each name and sets it on the class, read-only. Returns them in order. */
export function defineConstants<T>(
  type: object,
  names: readonly string[],
  make: (name: string, index: number) => T,
): T[] {
  return names.map((name, index) => {
    const value = make(name, index);
    Object.defineProperty(type, name, { value, enumerable: true });
    return value;
  });
}
