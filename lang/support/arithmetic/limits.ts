import {
  badLimit,
  beyondEngine,
  beyondJavaRange,
  beyondLimit,
  stringTooLarge,
} from '../../../internal/messages/limits';
import { ArithmeticException } from '../../ArithmeticException';
import { OutOfMemoryError } from '../../OutOfMemoryError';
import { intArg } from '../arguments/arguments';
import { IllegalArgumentException } from '../classes/throwables';

/** Work on numbers up to this size needs no check: every engine holds them, and no limit may be set lower. */
export const ALWAYS_ALLOWED_BITS = 2 ** 16;
/** Likewise for text, in units. */
export const ALWAYS_ALLOWED_LENGTH = 2 ** 25;
const JAVA_MAX_BITS = 2 ** 31 - 1;

let maxBits = 2 ** 25;
let bitsKnownToFitEngine = ALWAYS_ALLOWED_BITS;

/**
 * Sets the size beyond which a result throws `ArithmeticException`, and returns the limit it replaces. The default is
 * 2^25 bits, about ten million digits.
 *
 * @example
 * const previous = setMaxBitLength(2 ** 28);
 */
export function setMaxBitLength(bits: number): number {
  const previous = maxBits;
  const wanted = intArg(bits, 'setMaxBitLength');
  if (wanted < ALWAYS_ALLOWED_BITS) throw new IllegalArgumentException(badLimit(ALWAYS_ALLOWED_BITS, JAVA_MAX_BITS));
  maxBits = wanted;
  return previous;
}

/** Whether the limit allows a result of this size. */
export const isWithinLimit = (bits: number): boolean => bits <= maxBits;

/** Whether the JDK itself refuses a number of this size. */
export const isBeyondJava = (bits: number): boolean => bits > JAVA_MAX_BITS;

/**
 * Call before computing a result of `bits` bits. `workingBits` is the size of the largest value needed on the way,
 * which only the engine restricts.
 */
export function checkBits(bits: number, workingBits: number = bits): void {
  if (bits > maxBits)
    throw new ArithmeticException(bits > JAVA_MAX_BITS ? beyondJavaRange : beyondLimit(bits, maxBits));
  if (workingBits <= bitsKnownToFitEngine) return;
  // Engines cap bigint at sizes from 2^20 to 2^30 bits and do not say which. They reserve a word or two to spare.
  try {
    if (1n << BigInt(Math.ceil(workingBits) + 192)) bitsKnownToFitEngine = workingBits;
  } catch {
    throw new ArithmeticException(beyondEngine(workingBits));
  }
}

/** Call before padding a string to `length` units. The bit limit doubles as a limit on text, one unit for each bit. */
export function checkTextLength(length: number): void {
  // V8's strings end a little short of 2^29 units, the least of any engine.
  if (length > Math.min(Math.max(maxBits, ALWAYS_ALLOWED_LENGTH), 2 ** 29 - 64))
    throw new OutOfMemoryError(stringTooLarge);
}
