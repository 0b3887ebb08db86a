import { FLOAT, type BinaryFormat } from '../../../internal/binaryRounding';
import { compareFloating } from '../../../internal/floatArithmetic';
import { doubleToString, floatToString } from '../../../internal/floatText';
import { boundIsNaN, boundsOutOfOrder } from '../../../internal/messages/mathFunctions';
import { longArg } from '../arguments/arguments';
import { floatingArg } from '../arguments/numericOverloads';
import { IllegalArgumentException } from '../classes/throwables';

export const largerLong = (a: bigint, b: bigint): bigint => (a > b ? a : b);
export const smallerLong = (a: bigint, b: bigint): bigint => (a < b ? a : b);

export function clampLong(value: unknown, min: unknown, max: unknown, method: string): bigint {
  const checked = longArg(value, method);
  const least = longArg(min, method);
  const most = longArg(max, method);
  if (least > most) throw new IllegalArgumentException(boundsOutOfOrder(`${least}`, `${most}`));
  return smallerLong(most, largerLong(checked, least));
}

export function clampFloating(
  value: unknown,
  min: unknown,
  max: unknown,
  format: BinaryFormat,
  method: string,
): number {
  const checked = floatingArg(value, format, method);
  const least = floatingArg(min, format, method);
  const most = floatingArg(max, format, method);
  if (Number.isNaN(least)) throw new IllegalArgumentException(boundIsNaN('min'));
  if (Number.isNaN(most)) throw new IllegalArgumentException(boundIsNaN('max'));
  if (compareFloating(least, most) > 0) {
    const print = format === FLOAT ? floatToString : doubleToString;
    throw new IllegalArgumentException(boundsOutOfOrder(print(least), print(most)));
  }
  return Math.min(most, Math.max(checked, least));
}
