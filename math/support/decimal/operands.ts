// BigDecimal's arguments, and the general case of the three methods that money goes through. Those methods hold only
// their case for small numbers. That keeps `total.add(price.multiply(rate).setScale(2, mode))` within what V8 will
// inline, so that its middle values are never allocated. `count` is the number of arguments that the method got.
import { checkCount, intArg } from '../../../lang/support/arguments/arguments';
import { isInstanceOf } from '../../../lang/support/classes/classInfo';
import { notComparable } from '../../../lang/support/classes/comparison';
import type { BigDecimal } from '../../BigDecimal';
import { optionalContext } from '../contextArgument';
import { foreignText } from '../foreign';
import { modeArg } from '../modeArgument';
import { add, addRounded, multiply, multiplyRounded } from './arithmetic';
import { UNNECESSARY } from './modes';
import { parseDecimal } from './parsing';
import { Instance } from './representation';
import { rescale } from './rounding';

export const NAME = 'java.math.BigDecimal';

export function operand(value: unknown, method: string): BigDecimal {
  return value instanceof Instance ? value : parseDecimal(foreignText(value, NAME, method));
}

export function comparand(value: unknown): BigDecimal {
  if (!isInstanceOf(value, NAME)) throw notComparable(value, NAME);
  return operand(value, 'BigDecimal.compareTo');
}

/** a + sign × augend. */
export function sum(a: BigDecimal, augend: unknown, sign: 1 | -1, count: number, context: unknown): BigDecimal {
  const method = sign > 0 ? 'BigDecimal.add' : 'BigDecimal.subtract';
  const b = operand(augend, method);
  if (count === 1) return add(a.unscaled, a.places, b.unscaled, b.places, sign);
  return addRounded(a, b, sign, optionalContext(count, 1, context, method));
}

export function product(a: BigDecimal, multiplicand: unknown, count: number, context: unknown): BigDecimal {
  const method = 'BigDecimal.multiply';
  const b = operand(multiplicand, method);
  return count === 1 ? multiply(a, b) : multiplyRounded(a, b, optionalContext(count, 1, context, method));
}

export function atScale(value: BigDecimal, scale: unknown, count: number, mode: unknown): BigDecimal {
  const method = 'BigDecimal.setScale';
  checkCount(count, 1, 2, method);
  return rescale(value, intArg(scale, method), count === 1 ? UNNECESSARY : modeArg(mode, method));
}
