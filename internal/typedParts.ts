/** V8 keeps a typed array of up to this size inside its object, and has to move it out before it can make a view. */
const INLINE_BYTES = 64;

/** A range of a typed array, to be read at once. It is the array itself, a view or a copy, whichever is cheapest. */
export function partOf(array: Int8Array, from: number, to: number): Int8Array {
  if (to - from === array.length) return array;
  return array.byteLength > INLINE_BYTES ? array.subarray(from, to) : array.slice(from, to);
}
