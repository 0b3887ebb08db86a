// How Java's primitives lie in bytes. The bytes may be in a typed or a plain array, and are written signed.
import { reverseBytes } from './intBits';
import { highWordOf, joinWords, lowWordOf, scratch } from './words';

type Target = { [index: number]: number };

export interface Layout<T> {
  readonly size: number;
  read(bytes: ArrayLike<number>, at: number, littleEndian: boolean): T;
  write(bytes: Target, at: number, value: T, littleEndian: boolean): void;
}

function readShort(bytes: ArrayLike<number>, at: number, littleEndian: boolean): number {
  return ((bytes[littleEndian ? at + 1 : at] << 24) >> 16) | (bytes[littleEndian ? at : at + 1] & 0xff);
}

function writeShort(bytes: Target, at: number, value: number, littleEndian: boolean): void {
  bytes[littleEndian ? at + 1 : at] = (value << 16) >> 24;
  bytes[littleEndian ? at : at + 1] = (value << 24) >> 24;
}

function readInt(bytes: ArrayLike<number>, at: number, littleEndian: boolean): number {
  const word =
    (bytes[at] << 24) | ((bytes[at + 1] & 0xff) << 16) | ((bytes[at + 2] & 0xff) << 8) | (bytes[at + 3] & 0xff);
  return littleEndian ? reverseBytes(word) : word;
}

function writeInt(bytes: Target, at: number, value: number, littleEndian: boolean): void {
  const word = littleEndian ? reverseBytes(value) : value;
  bytes[at] = word >> 24;
  bytes[at + 1] = (word << 8) >> 24;
  bytes[at + 2] = (word << 16) >> 24;
  bytes[at + 3] = (word << 24) >> 24;
}

function loadEight(bytes: ArrayLike<number>, at: number): DataView {
  scratch.setInt32(0, readInt(bytes, at, false));
  scratch.setInt32(4, readInt(bytes, at + 4, false));
  return scratch;
}

function storeEight(bytes: Target, at: number): void {
  writeInt(bytes, at, scratch.getInt32(0), false);
  writeInt(bytes, at + 4, scratch.getInt32(4), false);
}

export const SHORT_LAYOUT: Layout<number> = { size: 2, read: readShort, write: writeShort };

export const INT_LAYOUT: Layout<number> = { size: 4, read: readInt, write: writeInt };

export const LONG_LAYOUT: Layout<bigint> = {
  size: 8,
  read(bytes, at, littleEndian) {
    const high = readInt(bytes, littleEndian ? at + 4 : at, littleEndian);
    return joinWords(high, readInt(bytes, littleEndian ? at : at + 4, littleEndian));
  },
  write(bytes, at, value, littleEndian) {
    writeInt(bytes, littleEndian ? at + 4 : at, highWordOf(value), littleEndian);
    writeInt(bytes, littleEndian ? at : at + 4, lowWordOf(value), littleEndian);
  },
};

// Engines differ in the bits that they give a NaN, so Java's usual ones are written.
export const FLOAT_LAYOUT: Layout<number> = {
  size: 4,
  read(bytes, at, littleEndian) {
    scratch.setInt32(0, readInt(bytes, at, littleEndian));
    return scratch.getFloat32(0);
  },
  write(bytes, at, value, littleEndian) {
    scratch.setFloat32(0, value);
    writeInt(bytes, at, value === value ? scratch.getInt32(0) : 0x7fc00000, littleEndian);
  },
};

export const DOUBLE_LAYOUT: Layout<number> = {
  size: 8,
  read: (bytes, at, littleEndian) => loadEight(bytes, at).getFloat64(0, littleEndian),
  write(bytes, at, value, littleEndian) {
    if (value === value) scratch.setFloat64(0, value, littleEndian);
    else scratch.setBigInt64(0, 0x7ff8000000000000n, littleEndian);
    storeEight(bytes, at);
  },
};
