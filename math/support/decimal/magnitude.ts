// How large a value is: its nearest double and its count of digits. Most questions of order and of rounding need no
// more. For a bigint they cost as much as an addition or two, so a value remembers them once it has been asked.
import { Adopter } from '../../../internal/Adopter';
import { digitsOfBigInt, digitsOfDouble } from '../../../internal/powersOfTen';
import { nearestDouble } from '../../../internal/words';
import { isModest, MODEST_DIGITS } from '../integer/size';
import type { Parts } from './representation';

/**
 * `new Memo(value)` gives a value room to remember in. Private fields are the one store that deep equality, JSON and
 * structured clones do not see, and that freezing leaves writable. A Proxy does not show them, and is measured anew.
 */
export class Memo extends Adopter {
  /** 0 until counted, or -1 once the value is known to be modest. A third field would slow every large result. */
  #digits = 0;
  #nearest: number | undefined;

  static readonly nearest = (value: Parts): number =>
    #nearest in value
      ? (value.#nearest ??= nearestDouble(value.unscaled as bigint))
      : nearestDouble(value.unscaled as bigint);

  static readonly digits = (value: Parts): number => {
    // V8 is slow to find that a private field is absent, so the flag comes first.
    if (!('$isLarge' in value) && typeof value.unscaled === 'number') return digitsOfDouble(value.unscaled);
    if (!(#digits in value)) return countDigits(value);
    return value.#digits > 0 ? value.#digits : (value.#digits = countDigits(value));
  };

  /** Whether a value holds a bigint that needs no size check. Finding out costs a tenth of a short multiplication. */
  static readonly isModest = (value: Parts): value is Parts & { unscaled: bigint } =>
    #digits in value &&
    (value.#digits || (isModest(value.unscaled as bigint) ? (value.#digits = -1) : Infinity)) <= MODEST_DIGITS;
}

const { nearest: rememberedNearest, digits: precisionOf, isModest: holdsModestBigInt } = Memo;
export { holdsModestBigInt, precisionOf };

const countDigits = (value: Parts): number => digitsOfBigInt(value.unscaled as bigint, rememberedNearest(value));

/** The double nearest to the unscaled value; infinite from 309 digits on. */
export const nearestOf = (value: Parts): number =>
  typeof value.unscaled === 'number' ? value.unscaled : rememberedNearest(value);

/** A bound on the relative error of a few operations on nearest doubles, with room to spare. */
export const ESTIMATE_ERROR = 2 ** -48;
