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
  #nearest: number | undefined;
  #digits = 0;

  static readonly nearest = (value: Parts): number =>
    #nearest in value
      ? (value.#nearest ??= nearestDouble(value.unscaled as bigint))
      : nearestDouble(value.unscaled as bigint);

  static readonly digits = (value: Parts): number => {
    // As in `isSmall`, the flag comes first.
    if (value.$isLarge === true && #digits in value) return (value.#digits ||= countDigits(value));
    return typeof value.unscaled === 'number' ? digitsOfDouble(value.unscaled) : countDigits(value);
  };
}

const rememberedNearest = Memo.nearest;

const countDigits = (value: Parts): number => digitsOfBigInt(value.unscaled as bigint, rememberedNearest(value));

/** The double nearest to the unscaled value; infinite from 309 digits on. */
export const nearestOf = (value: Parts): number =>
  typeof value.unscaled === 'number' ? value.unscaled : rememberedNearest(value);

export const precisionOf = Memo.digits;

/** A bound on the relative error of a few operations on nearest doubles, with room to spare. */
export const ESTIMATE_ERROR = 2 ** -48;
