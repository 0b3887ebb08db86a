// How large a value is: its nearest double and its count of digits. Most questions of order and of rounding need no
// more. For a bigint they cost as much as an addition or two, so a value remembers them once it has been asked.
import { Adopter } from '../../../internal/Adopter';
import { digitsOfBigInt, digitsOfDouble } from '../../../internal/powersOfTen';
import { nearestDouble } from '../../../internal/words';
import type { Parts } from './representation';

/**
 * `new Memo(value)` gives a value room to remember in. Private fields are the one store that deep equality, JSON and
 * structured clones do not see, and that freezing leaves writable. A Proxy does not show them, and is measured anew.
 */
export class Memo extends Adopter {
  #digits = 0;
  #nearest: number | undefined;

  static readonly nearest = (value: Parts): number =>
    #nearest in value
      ? (value.#nearest ??= nearestDouble(value.unscaled as bigint))
      : nearestDouble(value.unscaled as bigint);

  /** The count of digits, or 0 if a bigint has yet to be measured. */
  static readonly digits = (value: Parts): number => {
    // V8 is slow to find that a private field is absent, so the flag comes first.
    if ('$isLarge' in value && #digits in value) return value.#digits;
    return typeof value.unscaled === 'number' ? digitsOfDouble(value.unscaled) : 0;
  };

  static readonly count = (value: Parts): number => {
    const digits = digitsOfBigInt(value.unscaled as bigint, rememberedNearest(value));
    return #digits in value ? (value.#digits = digits) : digits;
  };
}

const { nearest: rememberedNearest, digits: knownDigits, count: countDigits } = Memo;

/** The double nearest to the unscaled value; infinite from 309 digits on. */
export const nearestOf = (value: Parts): number =>
  typeof value.unscaled === 'number' ? value.unscaled : rememberedNearest(value);

export function precisionOf(value: Parts): number {
  const digits = knownDigits(value);
  return digits < 1 ? countDigits(value) : digits;
}

/** A bound on the relative error of a few operations on nearest doubles, with room to spare. */
export const ESTIMATE_ERROR = 2 ** -48;
