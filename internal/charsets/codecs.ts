// The standard charsets, one character at a time.

/** Bytes, signed or unsigned. */
export type Bytes = ArrayLike<number>;

/** What `take` gives when the bytes end inside a character. */
export const INCOMPLETE = 0;

export interface Codec {
  readonly name: string;
  /** Bytes in a code unit. */
  readonly width: 1 | 2 | 4;
  /** The greatest code point that it can encode. */
  readonly last: number;
  /** Undefined where a byte order mark decides, and big-endian is the default. */
  readonly littleEndian?: boolean;
}

export const ASCII: Codec = { name: 'US-ASCII', width: 1, last: 0x7f };
export const LATIN_1: Codec = { name: 'ISO-8859-1', width: 1, last: 0xff };
export const UTF_8: Codec = { name: 'UTF-8', width: 1, last: 0x10ffff };
export const UTF_16: Codec = { name: 'UTF-16', width: 2, last: 0x10ffff };
export const UTF_16BE: Codec = { name: 'UTF-16BE', width: 2, last: 0x10ffff, littleEndian: false };
export const UTF_16LE: Codec = { name: 'UTF-16LE', width: 2, last: 0x10ffff, littleEndian: true };
export const UTF_32: Codec = { name: 'UTF-32', width: 4, last: 0x10ffff };
export const UTF_32BE: Codec = { name: 'UTF-32BE', width: 4, last: 0x10ffff, littleEndian: false };
export const UTF_32LE: Codec = { name: 'UTF-32LE', width: 4, last: 0x10ffff, littleEndian: true };

export const BYTE_ORDER_MARK = 0xfeff;

export const highOf = (codePoint: number): number => 0xd7c0 + (codePoint >> 10);
export const lowOf = (codePoint: number): number => 0xdc00 + (codePoint & 0x3ff);
export const pairOf = (high: number, low: number): number => ((high - 0xd7c0) << 10) | (low & 0x3ff);

export const isEncodable = (codec: Codec, codePoint: number): boolean =>
  codePoint <= codec.last && codePoint >> 11 !== 0xd800 >> 11;

/** What stands for a character that cannot be encoded. */
export const replacementOf = (codec: Codec): number => (codec.width === 1 ? 0x3f : 0xfffd);

/** Writes a code point that the codec can encode, in at most four bytes. Returns the index after them. */
export function putCodePoint(codec: Codec, bytes: Int8Array, at: number, codePoint: number): number {
  const { width } = codec;
  if (codec === UTF_8 && codePoint > 0x7f) {
    let trailing = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    bytes[at++] = (0xff80 >> trailing) | (codePoint >> (6 * trailing));
    while (trailing--) bytes[at++] = 0x80 | ((codePoint >> (6 * trailing)) & 0x3f);
    return at;
  }
  if (width === 2 && codePoint > 0xffff) {
    return putCodePoint(codec, bytes, putCodePoint(codec, bytes, at, highOf(codePoint)), lowOf(codePoint));
  }
  for (let index = 0; index < width; index++) {
    bytes[at + (codec.littleEndian ? index : width - 1 - index)] = codePoint >> (8 * index);
  }
  return at + width;
}
