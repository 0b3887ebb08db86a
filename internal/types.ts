// The declarations of `javalib/jsweet` redefine `long` and `ByteArray`, so signatures use these names for results.

/** Java's `long` as a result. */
export type long = bigint;

/** Java's `long` as an argument: a `bigint` in its range, or a `number` that is a safe integer. */
export type LongLike = bigint | number;

/** Java's `byte[]` as a result. */
export type ByteArray = Int8Array;

/** Java's `byte[]` as an argument. Unsigned bytes count as their signed twins. */
export type ByteArrayLike = Int8Array | Uint8Array | readonly number[];

/** Java's `char[]` as an argument: one-unit strings, or UTF-16 code units. */
export type CharArrayLike = readonly string[] | Uint16Array;

/** Java's `int[]` as an argument. */
export type IntArrayLike = Int32Array | readonly number[];

/** Java's `CharSequence`: a string, or an object such as a `StringBuilder`. */
export type CharSequence = string | { length(): number; charAt(index: number): string; toString(): string };
