export const streamUsed = 'stream has already been operated upon or closed';
export const sourceUsed = 'source already consumed or closed';
export const doesNotFit = 'does not fit';
export const originAfterFence = (origin: number, fence: number): string => `origin(${origin}) > fence(${fence})`;
export const tooManyAccepted = (size: number): string => `Accept exceeded fixed size of ${size}`;
export const tooFewAccepted = (count: number, size: number): string =>
  `End size ${count} is less than fixed size ${size}`;
export const wrongBeginSize = (size: number, length: number): string =>
  `Begin size ${size} is not equal to fixed size ${length}`;

export const negativeCount = 'Negative count value';
export const minAboveMax = 'Minimum greater than maximum';
export const someNaN = 'Some, not all, of the minimum, maximum, or sum is NaN';

export const duplicateMapping = (key: string, first: string, second: string): string =>
  `Duplicate key ${key} (attempted merging values ${first} and ${second})`;
export const nullGroup = 'element cannot be mapped to a null key';

export const notPositive = (name: string): string => `'${name}' must be greater than zero`;
export const noConcurrency = "'maxConcurrency' must be greater than 0";
export const noCombiner = 'This combiner cannot be used!';
