export const negativeBitCount = (count: number): string => `nbits < 0: ${count}`;
export const indexBelow = (name: string, index: number, least = 0): string => `${name} < ${least}: ${index}`;
export const reversedBits = (from: number, to: number): string => `fromIndex: ${from} > toIndex: ${to}`;

export const base64TooShort = 'Input byte[] should at least have 2 bytes for base64 bytes';
export const base64WrongEnding = 'Input byte array has wrong 4-byte ending unit';
export const base64TooFewBits = 'Last unit does not have enough valid bits';
export const base64Dangling = 'Base64 stream has one un-decoded dangling byte.';
export const base64Closed = 'Stream is closed';
export const base64Trailing = (index: number): string => `Input byte array has incorrect ending byte at ${index}`;
export const base64Illegal = (code: string): string => `Illegal base64 character ${code}`;
export const base64IllegalEnding = (state: number): string => `Illegal base64 ending sequence:${state}`;
export const base64Separator = (byte: number): string =>
  `Illegal base64 line separator character 0x${byte.toString(16)}`;
export const base64NoRoom = (verb: string): string => `Output byte array is too small for ${verb} all input bytes`;

export const notHexDigit = (code: number): string =>
  `not a hexadecimal digit: "${String.fromCharCode(code)}" = ${code}`;
export const oddHexLength = (length: number): string => `string length not even: ${length}`;
export const tooManyHexDigits = (most: number, length: number): string =>
  `string length greater than ${most}: ${length}`;
export const badDigitCount = (count: number): string => `number of digits: ${count}`;
export const badHexLayout =
  'extra or missing delimiters or values consisting of prefix, two hexadecimal digits, and suffix';

export const wrongLiteral = (found: string, expected: string, index: number, unit: number): string =>
  `found: "${found}", expected: "${expected}", index: ${index} ch: ${unit}`;

export const uuidTooLong = 'UUID string too large';
export const invalidUuid = (text: string): string => `Invalid UUID string: ${text}`;
export const notTimeBased = 'Not a time-based UUID';
export const noSecureRandom = 'UUID.randomUUID: this host has no crypto.getRandomValues';

export const badLevel = (name: string): string => `Bad level "${name}"`;
export const typeNotPresent = (name: string | null): string => `Type ${name} not present`;

export const badNanos = 'nanos > 999999999 or < 0';
export const nullTimestamp = 'null string';
export const badTimestamp = 'Timestamp format must be yyyy-mm-dd hh:mm:ss[.fffffffff]';
