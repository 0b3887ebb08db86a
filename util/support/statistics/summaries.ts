// What the three summary statistics share.
import { minAboveMax, negativeCount } from '../../../internal/messages/streams';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { badArgument, badCount, longArg } from '../../../lang/support/arguments/arguments';
import { classNameOf, isInstanceOf, simpleNameOf } from '../../../lang/support/classes/classInfo';
import { formatFloatingPoint } from '../format/floatingPoint';
import type { Specifier } from '../format/specifier';
import { defaultLocale } from '../locale/defaults';
import { inScript } from '../locale/digits';
import { sourceFor } from '../locale/localeData';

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

/** As `%d` and `%f` print in the default locale. Every collection reaches this, so it does without the rest of `format`. */
function numberText(value: number | bigint): string {
  const text =
    typeof value === 'bigint' ? `${value}` : formatFloatingPoint({ conversion: 'f', flags: '' } as Specifier, value)!;
  const locale = defaultLocale('FORMAT');
  const signs = sourceFor(locale)?.numbers(locale.parts);
  return signs ? inScript(text.replace('.', signs.decimal), signs.zero) : text;
}

/** Whole numbers are given as bigints. */
export function summaryText(
  summary: object,
  values: Record<'count' | 'sum' | 'min' | 'average' | 'max', number | bigint>,
): string {
  const parts = Object.entries(values).map(([name, value]) => `${name}=${numberText(value)}`);
  return `${simpleNameOf(classNameOf(summary))}{${parts.join(', ')}}`;
}
