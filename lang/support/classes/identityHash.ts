const hashes = new WeakMap<object, number>();
let lastHash = 0;

/** A hash for an object with no value of its own. Stepping by the golden ratio spreads successive ones over a table. */
export function identityHash(value: object): number {
  if (!hashes.has(value)) hashes.set(value, (lastHash = (lastHash + 0x61c88647) & 0x7fffffff));
  return hashes.get(value)!;
}
