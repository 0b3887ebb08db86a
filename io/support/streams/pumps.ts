// Loops that streams and readers share. `chunk` is the array that the data passes through.

interface Source<A> {
  read(chunk: A, offset: number, length: number): number;
}

/** Reads and drops up to `wanted` elements. Returns how many there were. */
export function discard<A extends ArrayLike<number>>(source: Source<A>, chunk: A, wanted: number): number {
  let total = 0;
  while (total < wanted) {
    const count = source.read(chunk, 0, Math.min(chunk.length, wanted - total));
    if (count < 0) break;
    total += count;
  }
  return total;
}

/** Writes all that is left to read. Returns how much that was. */
export function pump<A extends ArrayLike<number>>(
  source: Source<A>,
  chunk: A,
  out: { write(chunk: A, offset: number, length: number): void },
): number {
  let total = 0;
  for (let count; (count = source.read(chunk, 0, chunk.length)) >= 0; total += count) out.write(chunk, 0, count);
  return total;
}
