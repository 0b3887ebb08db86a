import { checkCount } from '../../lang/support/arguments/arguments';
import { isInstanceOf } from '../../lang/support/classes/classInfo';
import { MathContext } from '../MathContext';
import { RoundingMode } from '../RoundingMode';
import { EXACT, type Context } from './decimal/representation';
import { foreignText } from './foreign';

const NAME = 'java.math.MathContext';

/** Tells a MathContext from a rounding mode, cheaply for the usual forms of both. */
export const isContext = (value: unknown): boolean =>
  value instanceof MathContext || (!(value instanceof RoundingMode) && isInstanceOf(value, NAME));

export function contextArg(value: unknown, method: string): Context {
  return value instanceof MathContext ? value : new MathContext(foreignText(value, NAME, method));
}

/** The MathContext that may follow `required` other arguments, when `count` were given. */
export function optionalContext(count: number, required: number, context: unknown, method: string): Context {
  checkCount(count, required, required + 1, method);
  return count === required ? EXACT : contextArg(context, method);
}
