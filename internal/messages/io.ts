export const streamClosed = 'Stream closed';
export const nullCharsetName = 'Null charset name';
export const inputLength = (length: number): string => `Input length = ${length}`;
export const notImplemented = (method: string): string => `The subclass must implement ${method}`;
export const negativeLength = 'len < 0';
export const noMarkOrReset = 'mark/reset not supported';
export const unableToSkip = 'Unable to skip exactly';
export const noStandardInput = 'This host has no standard input: it takes Node 20.16 or later, or System.setIn';
