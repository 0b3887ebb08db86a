// Turns one argument into text.
import { ClassName } from '../../../lang/support/classes/ClassName';
import { isInt, isLongNumber, unbox } from '../../../lang/support/arguments/arguments';
import { classNameOf } from '../../../lang/support/classes/classInfo';
import { hashOf } from '../../../lang/support/classes/values';
import { isCodePoint } from '../../../lang/support/text/codePoints';
import { checkTextLength } from '../../../lang/support/arithmetic/limits';
import { upperCaseIn } from '../../../lang/support/unicode/textCase';
import { textOfObject } from '../../../lang/support/text/valueText';
import { IllegalFormatCodePointException } from '../../IllegalFormatCodePointException';
import { IllegalFormatConversionException } from '../../IllegalFormatConversionException';
import type { Formattable } from '../../Formattable';
import type { Locale } from '../../Locale';
import { defaultLocale } from '../locale/defaults';
import { inScript, replaceSigns } from '../locale/digits';
import { sourceFor } from '../locale/localeData';
import { formatFloatingPoint } from './floatingPoint';
import { formatInteger, integerBitsOf } from './integers';
import { justify } from './layout';
import { refuseFlags, type Specifier } from './specifier';

const METHOD = 'String.format';

function formatCharacter(value: NonNullable<unknown>): string | undefined {
  const primitive = unbox(value);
  if (typeof primitive === 'string') return primitive.length === 1 ? primitive : undefined;
  if ((integerBitsOf(value) ?? 64) > 32) return undefined;
  if (!isCodePoint(primitive as number)) throw new IllegalFormatCodePointException(primitive as number);
  return String.fromCodePoint(primitive as number);
}

/** The conversions that take any argument, and every conversion of null. */
function formatGeneral(specifier: Specifier, value: unknown): string {
  if (specifier.conversion === 'b') return `${value != null && unbox(value) !== false}`;
  if (specifier.conversion === 'h' && value != null) return (hashOf(value) >>> 0).toString(16);
  if (specifier.conversion === 's') refuseFlags(specifier, '#');
  return textOfObject(value, METHOD);
}

function formatTyped(specifier: Specifier, value: NonNullable<unknown>): string {
  const { conversion } = specifier;
  const format = 'dox'.includes(conversion) ? formatInteger : formatFloatingPoint;
  const text = conversion === 'c' ? formatCharacter(value) : format(specifier, value);
  if (text !== undefined) return text;
  const className = isLongNumber(value) && !isInt(value) ? 'java.lang.Long' : classNameOf(value);
  throw new IllegalFormatConversionException(conversion, ClassName.named(className));
}

/** Only decimal numbers follow the locale. Each of its signs is one unit, so they can replace the root's afterwards. */
function formatLocalized(specifier: Specifier, value: NonNullable<unknown>, locale: Locale | null): string {
  const signs = locale && 'defg'.includes(specifier.conversion) && sourceFor(locale)?.numbers(locale.parts);
  if (!signs) return formatTyped(specifier, value);
  const text = formatTyped({ ...specifier, groupingSize: signs.groupingSize }, value);
  return inScript(
    replaceSigns(text, /[.,]/g, (sign) => (sign === '.' ? signs.decimal : signs.grouping)),
    signs.zero,
  );
}

/** A null locale is the root locale. */
export function formatArgument(specifier: Specifier, value: unknown, locale: Locale | null): string {
  if (specifier.conversion === 's' && (value as Formattable | null)?.$formatted)
    return (value as Formattable).$formatted(specifier, locale);
  const isGeneral = value == null || 'bhs'.includes(specifier.conversion);
  const text = isGeneral
    ? formatGeneral(specifier, value).slice(0, specifier.precision)
    : formatLocalized(specifier, value, locale);
  checkTextLength(text.length);
  if (!specifier.isUpperCase) return justify(specifier, text);
  // 'Infinity' keeps a plain I in Turkish.
  const language = 'aeg'.includes(specifier.conversion) ? '' : (locale ?? defaultLocale('FORMAT')).getLanguage();
  return justify(specifier, upperCaseIn(text, language));
}
