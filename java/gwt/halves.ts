/** The signed 64-bit value of two 32-bit halves, each signed or not. */
export const joinHalves = (low: number, high: number): bigint => (BigInt(high | 0) << 32n) | BigInt(low >>> 0);

export const lowHalf = (value: bigint): number => Number(BigInt.asIntN(32, value));

export const highHalf = (value: bigint): number => Number(BigInt.asIntN(32, value >> 32n));
