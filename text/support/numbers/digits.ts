// A number's decimal digits, and rounding them.
import { roundingNeeded } from '../../../internal/messages/numberFormat';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import { CEILING, FLOOR, HALF_DOWN, HALF_UP, UNNECESSARY, UP } from '../../../math/support/decimal/modes';

/** The magnitude 0.ddd × 10^point. `text` has no zero at either end, so that it is empty for zero. */
export interface Digits {
  readonly text: string;
  readonly point: number;
}

const ZERO = 0x30;

/** The digits of `integer` × 10^-scale, where `integer` has no leading zero. */
export function digitsOf(integer: string, scale: number): Digits {
  let end = integer.length;
  while (integer.charCodeAt(end - 1) === ZERO) end--;
  return { text: integer.slice(0, end), point: end && integer.length - scale };
}

/**
 * Keeps `count` leading digits, which may be none or fewer. Digits that end in a tie may only be near the true value;
 * `excess` then tells on which side of them it lies.
 */
export function rounded(
  digits: Digits,
  count: number,
  mode: number,
  isNegative: boolean,
  excess?: () => number,
): Digits {
  const { text, point } = digits;
  if (count >= text.length || !text) return digits;
  // The JDK takes a number for zero, in every mode, if even the first place that is dropped holds a zero.
  if (count < 0) return digitsOf('', 0);
  if (mode === UNNECESSARY) throw new ArithmeticException(roundingNeeded);
  let goesUp = mode === UP || mode === (isNegative ? FLOOR : CEILING);
  if (mode > FLOOR) {
    const pastHalf = text.charCodeAt(count) - ZERO - 5 || text.length - 1 - count || (excess?.() ?? 0);
    goesUp = pastHalf ? pastHalf > 0 : mode === HALF_UP || (mode !== HALF_DOWN && text.charCodeAt(count - 1) % 2 === 1);
  }
  if (!goesUp) return digitsOf(text.slice(0, count), count - point);
  let last = count - 1;
  while (text[last] === '9') last--;
  if (last < 0) return { text: '1', point: point + 1 };
  return { text: text.slice(0, last) + String.fromCharCode(text.charCodeAt(last) + 1), point };
}
