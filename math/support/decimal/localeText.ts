import { beyondIntl } from '../../../internal/messages/math';
import type { BigDecimal } from '../../BigDecimal';
import { DOWN } from './modes';
import { rescale } from './rounding';

/** Engines before ECMAScript 2023 turn a text into a double before they format it. */
const intlReadsText = (): boolean => 'formatRange' in Intl.NumberFormat.prototype;

/** Intl's text for the exact value. Where the engine would print other digits, this throws. */
export function toLocaleText(
  value: BigDecimal,
  locales?: Intl.LocalesArgument,
  options?: Intl.NumberFormatOptions,
): string {
  const formatter = new Intl.NumberFormat(locales, options);
  const text = value.toString();
  const nearest = Number(text);
  // Even a text is infinite to Intl if its double is. A bigint never is.
  if (Number.isFinite(nearest) && (intlReadsText() || value.precision() <= 15)) return formatter.format(text as never);
  const whole = rescale(value, 0, DOWN);
  if (whole.compareTo(value) !== 0) throw new RangeError(beyondIntl);
  return formatter.format(BigInt(whole.unscaled));
}
