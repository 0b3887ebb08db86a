// A 64-bit integer as two 32-bit words. Going through memory avoids the temporary bigints that shifts would allocate.

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Each word is taken modulo 2^32. */
export function joinWords(high: number, low: number): bigint {
  scratch.setInt32(0, low, true);
  scratch.setInt32(4, high, true);
  return scratch.getBigInt64(0, true);
}

export function lowWordOf(value: bigint): number {
  scratch.setBigInt64(0, value, true);
  return scratch.getInt32(0, true);
}

export function highWordOf(value: bigint): number {
  scratch.setBigInt64(0, value, true);
  return scratch.getInt32(4, true);
}
