// Big-endian bytes and words of a bigint. Hexadecimal text is the one linear-time way in and out that engines offer.

export function fromUnsignedBytes(bytes: Uint8Array): bigint {
  let hex = '0x0';
  // In chunks, since megabytes of two-digit strings would take a great deal of memory.
  for (let start = 0; start < bytes.length; start += 2048) {
    hex += Array.from(bytes.subarray(start, start + 2048), (byte) => byte.toString(16).padStart(2, '0')).join('');
  }
  return BigInt(hex);
}

/** Splits a value that is not negative into groups of `hexDigits` × 4 bits, which fill `groups` up to its end. */
function split<T extends Int8Array | Int32Array>(hex: string, hexDigits: number, groups: T): T {
  for (let end = hex.length, index = groups.length - 1; end > 0; end -= hexDigits, index--) {
    groups[index] = parseInt(hex.slice(Math.max(end - hexDigits, 0), end), 16);
  }
  return groups;
}

/** The value in two's complement, in `length` bytes. */
export function toBytes(value: bigint, length: number): Int8Array {
  return split(BigInt.asUintN(8 * length, value).toString(16), 2, new Int8Array(length));
}

/** The 32-bit words of a value that is not negative. */
export function toWords(magnitude: bigint): Int32Array {
  const hex = magnitude.toString(16);
  return split(hex, 8, new Int32Array(Math.ceil(hex.length / 8)));
}

export function countOnes(magnitude: bigint): number {
  let count = 0;
  // Integer's bitCount would save little beside the work of `toWords`, and add to every bundle that has BigDecimal.
  for (let word of toWords(magnitude)) for (; word; word &= word - 1) count++;
  return count;
}
