let tables: Int32Array | undefined;

/** Table k gives the remainder of a byte that is followed by k zero bytes, so that four bytes go in at each step. */
function makeTables(): Int32Array {
  const result = new Int32Array(4 * 256);
  for (let index = 0; index < result.length; index++) {
    let value = index < 256 ? index : result[index - 256];
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    result[index] = value;
  }
  return result;
}

/** Continues a CRC-32 over one more byte. */
export const crc32OfByte = (crc: number, byte: number): number =>
  ~((tables ??= makeTables())[(~crc ^ byte) & 0xff] ^ (~crc >>> 8));

export function crc32(crc: number, bytes: ArrayLike<number>, start: number, end: number): number {
  const table = (tables ??= makeTables());
  let state = ~crc;
  let at = start;
  for (; at + 4 <= end; at += 4) {
    state =
      table[768 + ((state ^ bytes[at]) & 0xff)] ^
      table[512 + (((state >> 8) ^ bytes[at + 1]) & 0xff)] ^
      table[256 + (((state >> 16) ^ bytes[at + 2]) & 0xff)] ^
      table[((state >> 24) ^ bytes[at + 3]) & 0xff];
  }
  for (state = ~state; at < end; at++) state = crc32OfByte(state, bytes[at]);
  return state;
}
