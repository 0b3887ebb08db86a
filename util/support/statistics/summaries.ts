// What the three summary statistics share.
import { minAboveMax, negativeCount } from '../../../internal/messages/streams';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { badArgument, badCount, longArg } from '../../../lang/support/arguments/arguments';
import { classNameOf, isInstanceOf, simpleNameOf } from '../../../lang/support/classes/classInfo';
import { formatText } from '../format/format';

/** Checks a constructor's `(count, min, max, sum)`, and gives the first three. Null if they stand for no values. */
export function recordedState<P>(
  args: unknown[],
  check: (value: unknown, method: string) => P,
  method: string,
): [count: bigint, min: P, max: P] | null {
  if (!args.length) return null;
  if (args.length !== 4) throw badCount(args.length, method, '0 or 4');
  const [count, min, max] = [longArg(args[0], method), check(args[1], method), check(args[2], method)];
  if (count < 0) throw new IllegalArgumentException(negativeCount);
  if (count && min > max) throw new IllegalArgumentException(minAboveMax);
  return count ? [count, min, max] : null;
}

export function checkSummary(value: unknown, javaName: string): void {
  const name = simpleNameOf(javaName);
  if (!isInstanceOf(value, javaName)) throw badArgument(value, `${name}.combine`, name);
}

/** `conversion` prints the sum and the extremes. `values` are the count, the sum, the least, the mean and the greatest. */
export const summaryText = (summary: object, conversion: string, ...values: unknown[]): string =>
  simpleNameOf(classNameOf(summary)) +
  formatText(`{count=%d, sum=%${conversion}, min=%${conversion}, average=%f, max=%${conversion}}`, values);
