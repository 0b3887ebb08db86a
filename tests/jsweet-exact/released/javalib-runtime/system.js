// What a numeric program uses of java.lang.System.
import { java } from 'javalib';
export const currentTimeMillis = () => BigInt(Date.now());
export const nanoTime = () => BigInt(Math.round(globalThis.performance.now() * 1e6));
export const lineSeparator = () => '\n';
export function arraycopy(source, from, target, to, length) {
    if (Math.min(from, to, length) < 0 || from + length > source.length || to + length > target.length) {
        throw new java.lang.ArrayIndexOutOfBoundsException(`arraycopy: ${length} elements from ${from} to ${to} do not fit`);
    }
    source.slice(from, from + length).forEach((item, i) => (target[to + i] = item));
}
