// BigInteger
export const zeroLength = 'Zero length BigInteger';
export const radixOutOfRange = 'Radix out of range';
export const embeddedSign = 'Illegal embedded sign character';
export const badSignum = 'Invalid signum value';
export const signumMismatch = 'signum-magnitude mismatch';
export const negativeBitCount = 'numBits must be non-negative';
export const primeTooShort = 'bitLength < 2';
export const bigDivisionByZero = 'BigInteger divide by zero';
export const modulusNotPositive = 'BigInteger: modulus not positive';
export const notInvertible = 'BigInteger not invertible.';
export const negativeExponent = 'Negative exponent';
export const negativeInteger = 'Negative BigInteger';
export const negativeBitAddress = 'Negative bit address';
export const negativeStart = (start: bigint): string => `start < 0: ${start}`;
export const outOfRange = (type: string): string => `BigInteger out of ${type} range`;
export const tooMuchWork = (operation: string): string =>
  `${operation} would take too long on numbers of this size (see setMaxBitLength)`;

// BigDecimal's text
export const noDigits = 'No digits found.';
export const secondPoint = 'Character array contains more than one decimal point.';
export const missingExponentMark = 'Character array is missing "e" notation exponential mark.';
export const strayCharacter = (character: string): string =>
  `Character ${character} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`;
export const noExponentDigits = 'No exponent digits.';
export const longExponent = 'Too many nonzero exponent digits.';
export const notADigit = 'Not a digit.';
export const exponentOverflow = 'Exponent overflow.';
export const badCharRange = 'Bad offset or len arguments for char[] input.';
export const notFinite = 'Infinite or NaN';

// BigDecimal's arithmetic
export const overflow = 'Overflow';
export const underflow = 'Underflow';
export const roundingNecessary = 'Rounding necessary';
export const decimalDivisionByZero = 'Division by zero';
export const divisionUndefined = 'Division undefined';
export const divisionImpossible = 'Division impossible';
export const nonTerminating = 'Non-terminating decimal expansion; no exact representable decimal result.';
export const invalidOperation = 'Invalid operation';
export const negativeRoot = 'Attempted square root of negative BigDecimal';
export const inexactRoot = 'Computed square root not exact.';

// MathContext and RoundingMode
export const negativePrecision = 'Digits < 0';
export const badContextText = 'bad string format';
export const badRoundingMode = 'Invalid rounding mode';
export const badRoundingConstant = 'argument out of range';

export const beyondIntl = 'Intl cannot print this many digits with a fraction: round with setScale(0)';
