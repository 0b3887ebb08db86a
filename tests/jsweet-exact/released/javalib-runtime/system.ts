// What a numeric program uses of java.lang.System.
import { java } from 'javalib';
import type { Value } from './types.js';

export const currentTimeMillis = (): bigint => BigInt(Date.now());

export const nanoTime = (): bigint => BigInt(Math.round((globalThis as Value).performance.now() * 1e6));

export const lineSeparator = (): string => '\n';

export function arraycopy(source: Value[], from: number, target: Value[], to: number, length: number): void {
  if (Math.min(from, to, length) < 0 || from + length > source.length || to + length > target.length) {
    throw new java.lang.ArrayIndexOutOfBoundsException(
      `arraycopy: ${length} elements from ${from} to ${to} do not fit`,
    );
  }
  source.slice(from, from + length).forEach((item, i) => (target[to + i] = item));
}
