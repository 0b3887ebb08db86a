export const belowZero = (name: string, value: number): string => `${name} < 0: (${value} < 0)`;

export const beyondBound = (name: string, value: number, boundName: string, bound: number): string =>
  `${name} > ${boundName}: (${value} > ${bound})`;

export const ownSource = 'The source buffer is this buffer';
export const nullAction = 'Null action';
export const nullReplacement = 'Null replacement';
export const emptyReplacement = 'Empty replacement';
export const longReplacement = 'Replacement too long';
export const illegalReplacement = 'Illegal replacement';
export const nonPositiveLength = 'Non-positive length';
export const wrongCoderState = (from: string, to: string): string => `Current state = ${from}, new state = ${to}`;
