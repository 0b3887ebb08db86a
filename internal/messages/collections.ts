export const outOfBoundsForLength = (index: number, length: number): string =>
  `Index ${index} out of bounds for length ${length}`;
export const indexAndSize = (index: number, size: number, separator = ','): string =>
  `Index: ${index}${separator} Size: ${size}`;
export const indexAlone = (index: number): string => `Index: ${index}`;
export const badBound = (name: string, index: number): string => `${name} = ${index}`;
export const boundsReversed = (from: number, to: number): string => `fromIndex(${from}) > toIndex(${to})`;
export const indexAbove = (index: number, limit: number): string => `${index} > ${limit}`;
export const indexNotBelow = (index: number, limit: number): string => `${index} >= ${limit}`;

export const illegalCapacity = (capacity: number): string => `Illegal Capacity: ${capacity}`;
export const illegalInitialCapacity = (capacity: number): string => `Illegal initial capacity: ${capacity}`;
export const illegalLoadFactor = (factor: string): string => `Illegal load factor: ${factor}`;
export const illegalLoad = (factor: string): string => `Illegal Load: ${factor}`;
export const negativeCount = (what: string, count: number): string => `Negative number of ${what}: ${count}`;
export const arrayTooLong = 'Requested array size exceeds VM limit';

export const duplicateElement = (text: string): string => `duplicate element: ${text}`;
export const duplicateKey = (text: string): string => `duplicate key: ${text}`;
export const queueFull = 'Queue full';
export const selfCollection = '(this Collection)';
export const selfMap = '(this Map)';
