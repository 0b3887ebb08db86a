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
export const illegalWeakCapacity = (capacity: number): string => `Illegal Initial Capacity: ${capacity}`;
export const illegalWeakLoad = (factor: string): string => `Illegal Load factor: ${factor}`;
export const illegalLoad = (factor: string): string => `Illegal Load: ${factor}`;
export const negativeCount = (what: string, count: number): string => `Negative number of ${what}: ${count}`;
export const arrayTooLong = 'Requested array size exceeds VM limit';

export const duplicateElement = (text: string): string => `duplicate element: ${text}`;
export const duplicateKey = (text: string): string => `duplicate key: ${text}`;
export const queueFull = 'Queue full';
export const selfCollection = '(this Collection)';
export const selfMap = '(this Map)';

export const noEnumType = (name: string): string => `${name} not an enum`;
export const wrongEnumType = (given: string, expected: string): string => `${given} != ${expected}`;
export const emptyEnumSource = 'Collection is empty';
export const emptyEnumMapSource = 'Specified map is empty';
export const negativeExpectedSize = (size: number): string => `expectedMaxSize is negative: ${size}`;
export const outOfRange = (name: string): string => `${name} out of range`;
export const keysReversed = 'fromKey > toKey';
export const inconsistentRange = 'inconsistent range';
export const exhausted = (name: string): string => `${name} Enumeration`;
export const hashtableExhausted = 'Hashtable Enumerator';
export const boundsOf = (from: string, to: string): string => `${from} > ${to}`;
export const removalReversed = (from: number, to: number): string => `From Index: ${from} > To Index: ${to}`;
export const negativeListLength = (length: number): string => `List length = ${length}`;
export const sourceDoesNotFit = 'Source does not fit in dest';
export const mapNotEmpty = 'Map is non-empty';

export const wrongTypeInserted = (given: string, role: string, holder: string, expected: string): string =>
  `Attempt to insert ${given} ${role} into ${holder} with ${role} type ${expected}`;
