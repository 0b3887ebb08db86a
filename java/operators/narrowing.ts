export const lowByte = (value: number): number => (value << 24) >> 24;
export const lowShort = (value: number): number => (value << 16) >> 16;
export const lowInt = (value: bigint): number => Number(BigInt.asIntN(32, value));
