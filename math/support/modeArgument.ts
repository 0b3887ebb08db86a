import { badRoundingMode } from '../../internal/messages/math';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import { isInt, unbox } from '../../lang/support/arguments/arguments';
import { RoundingMode } from '../RoundingMode';
import { UNNECESSARY, UP } from './decimal/modes';
import { foreignText } from './foreign';

let takesNames = false;

/** Stock JSweet writes `RoundingMode.valueOf(4)` as `RoundingMode[4]`, which is a name. */
export function acceptModeNames(): void {
  takesNames = true;
}

/** The ordinal of a rounding mode that is given as an enum constant or as its ordinal. */
export function modeArg(value: unknown, method: string): number {
  return value instanceof RoundingMode ? value.ordinal() : otherModeArg(unbox(value), method);
}

function otherModeArg(value: unknown, method: string): number {
  if (takesNames && typeof value === 'string') return RoundingMode.valueOf(value).ordinal();
  if (!isInt(value)) return RoundingMode.valueOf(foreignText(value, 'java.math.RoundingMode', method)).ordinal();
  if (value < UP || value > UNNECESSARY) throw new IllegalArgumentException(badRoundingMode);
  return value | 0;
}
