export const intOverflow = 'integer overflow';
export const longOverflow = 'long overflow';
export const unsignedIntOverflow = 'unsigned integer overflow';
export const unsignedLongOverflow = 'unsigned long overflow';
export const negativeExponent = 'negative exponent';

export const noAbsoluteValue = (box: string): string => `Overflow to represent absolute value of ${box}.MIN_VALUE`;

export const boundIsNaN = (bound: 'min' | 'max'): string => `${bound} is NaN`;
export const boundsOutOfOrder = (min: string, max: string): string => `${min} > ${max}`;
