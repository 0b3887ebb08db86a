export const beyondJavaRange = 'BigInteger would overflow supported range';

export const beyondLimit = (bits: number, limit: number): string =>
  `${beyondJavaRange}: about ${Math.ceil(bits)} bits, over the limit of ${limit} (see setMaxBitLength)`;

export const beyondEngine = (bits: number): string =>
  `${beyondJavaRange}: this JavaScript engine cannot hold about ${Math.ceil(bits)} bits`;

export const badLimit = (least: number, most: number): string => `The limit must be from ${least} to ${most} bits`;

export const stringTooLarge = 'too large to fit in a String';
