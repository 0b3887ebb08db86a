export const streamClosed = 'Stream closed';
export const nullCharsetName = 'Null charset name';
export const inputLength = (length: number): string => `Input length = ${length}`;
export const notImplemented = (method: string): string => `The subclass must implement ${method}`;
export const negativeLength = 'len < 0';
export const noMarkOrReset = 'mark/reset not supported';
export const unableToSkip = 'Unable to skip exactly';
export const noStandardInput = 'This host has no standard input: it takes Node 20.16 or later, or System.setIn';
export const negativeInitialSize = (size: number): string => `Negative initial size: ${size}`;
export const negativeBufferSize = 'Negative buffer size';
export const emptyBuffer = 'Buffer size <= 0';
export const emptyPushback = 'size <= 0';
export const bytePushbackFull = 'Push back buffer is full';
export const charPushbackFull = 'Pushback buffer overflow';
export const invalidReset = 'Resetting to invalid mark';
export const notMarked = 'Stream not marked';
export const markInvalid = 'Mark invalid';
export const noMark = 'mark() not supported';
export const noReset = 'reset() not supported';
export const negativeReadAhead = 'Read-ahead limit < 0';
export const negativeSkip = 'skip value is negative';
export const readNothing = 'Underlying input stream returned zero bytes';
export const partialCharacter = 'malformed input: partial character at end';
export const malformedAround = (index: number): string => `malformed input around byte ${index}`;

export const tooLongForUtf = (text: string, length: number): string =>
  `encoded string (${text.slice(0, 8)}...${text.slice(-8)}) too long: ${length} bytes`;
