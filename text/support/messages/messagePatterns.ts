// MessageFormat's patterns: text, and elements such as {0} or {1,number,#.##}.
import * as messages from '../../../internal/messages/messageFormat';
import { trimControls } from '../../../internal/trimControls';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { Integer } from '../../../lang/Integer';
import { NumberFormatException } from '../../../lang/NumberFormatException';
import { UnsupportedOperationException } from '../../../lang/UnsupportedOperationException';
import type { Locale } from '../../../util/Locale';
import { defaultLocale } from '../../../util/support/locale/defaults';
import { localeArg } from '../../../util/support/locale/LocaleCore';
import { ChoiceFormat } from '../../ChoiceFormat';
import { DecimalFormat } from '../../DecimalFormat';
import { DecimalFormatSymbols } from '../../DecimalFormatSymbols';
import type { Format } from '../../Format';
import { compactFormat, currencyFormat, integerFormat, numberFormat, percentFormat } from '../formats/factories';

export interface Element {
  /** The text between the element before and this one. */
  readonly before: string;
  readonly argument: number;
  format: Format | null;
}

export interface Message {
  readonly elements: Element[];
  readonly tail: string;
}

const MAX_ARGUMENTS = 10000;
const UNSUPPORTED_TYPES = /^(date|time|list|dtf_(date|time|datetime)|basic_iso_date|iso_\w+|rfc_1123_date_time)$/;

const NUMBER_STYLES: readonly [style: string, create: (locale: Locale) => Format][] = [
  ['', numberFormat],
  ['currency', currencyFormat],
  ['percent', percentFormat],
  ['integer', integerFormat],
  ['compact_short', (locale) => compactFormat(locale, false)],
  ['compact_long', (locale) => compactFormat(locale, true)],
];

const keyword = (text: string): string => trimControls(text).toLowerCase();

function argumentNumber(text: string): number {
  let index: number;
  try {
    index = Integer.parseInt(text);
  } catch (cause) {
    throw new IllegalArgumentException(messages.badArgumentNumber(text), cause as Error);
  }
  if (index < 0) throw new IllegalArgumentException(messages.negativeArgumentNumber(index));
  if (index >= MAX_ARGUMENTS) throw new IllegalArgumentException(messages.argumentNumberTooLarge(index));
  return index;
}

function subformat(type: string, style: string, locale: Locale | null): Format {
  const name = keyword(type);
  if (name === 'number') {
    const place = localeArg(locale, 'MessageFormat');
    const named = NUMBER_STYLES.find(([each]) => each === keyword(style));
    return named ? named[1](place) : new DecimalFormat(style, new DecimalFormatSymbols(place));
  }
  if (UNSUPPORTED_TYPES.test(name)) throw new UnsupportedOperationException(messages.unsupportedFormatType(name));
  if (name !== 'choice') throw new IllegalArgumentException(messages.unknownFormatType(type));
  try {
    return new ChoiceFormat(style);
  } catch (cause) {
    if (!(cause instanceof NumberFormatException)) throw cause;
    throw new IllegalArgumentException(messages.badChoicePattern(style), cause as Error);
  }
}

/** Splits an element into its number, type and style. Quotes stay, for the subformat to read. */
function readElement(pattern: string, start: number): [parts: string[], end: number] | undefined {
  const parts = [''];
  let depth = 0;
  let isQuoted = false;
  for (let index = start; index < pattern.length; index++) {
    const character = pattern[index];
    if (character === "'") isQuoted = !isQuoted;
    else if (!isQuoted) {
      if (character === '}' && depth-- === 0) return [parts, index];
      if (character === '{') depth++;
      if (character === ',' && parts.length < 3) {
        parts.push('');
        continue;
      }
      if (character === ' ' && parts.length === 2 && !parts[1]) continue;
    }
    parts[parts.length - 1] += character;
  }
  // Java drops an element that ends inside braces of its own, without a word.
  if (depth) return undefined;
  throw new IllegalArgumentException(messages.unmatchedBraces);
}

export function readMessage(pattern: string, locale: Locale | null): Message {
  const elements: Element[] = [];
  let before = '';
  let isQuoted = false;
  for (let index = 0; index < pattern.length; index++) {
    const character = pattern[index];
    if (character === "'" && pattern[index + 1] === "'") before += pattern[index++];
    else if (character === "'") isQuoted = !isQuoted;
    else if (character !== '{' || isQuoted) before += character;
    else {
      const element = readElement(pattern, index + 1);
      if (!element) break;
      const [[number, type, style = ''], end] = element;
      elements.push({ before, argument: argumentNumber(number), format: type ? subformat(type, style, locale) : null });
      [before, index] = ['', end];
    }
  }
  return { elements, tail: before };
}

const quotedText = (text: string): string =>
  text.replace(/'|\{[{']*/g, (run) => (run === "'" ? "''" : `'${run.replaceAll("'", "''")}'`));

/** Quotes the braces of a subformat's pattern, which would otherwise count as the message's own. */
function withQuotedBraces(pattern: string): string {
  let [isQuoted, isOutputQuoted, hasBareBrace, text] = [false, false, false, ''];
  for (const [token] of pattern.matchAll(/''|[^]/g)) {
    if (token === "'") isQuoted = !isQuoted;
    else if (token === "''") text += token;
    else {
      const isBrace = '{}'.includes(token);
      hasBareBrace ||= isBrace && !isQuoted;
      if ((isQuoted || isBrace) !== isOutputQuoted) text += "'";
      isOutputQuoted = isQuoted || isBrace;
      text += token;
    }
  }
  return !hasBareBrace ? pattern : isOutputQuoted ? `${text}'` : text;
}

function typeAndStyle(format: Format | null, locale: Locale | null): string {
  if (format instanceof ChoiceFormat) return `,choice,${withQuotedBraces(format.toPattern())}`;
  const style = format && NUMBER_STYLES.find(([, create]) => format.equals(create(locale ?? defaultLocale())))?.[0];
  if (style != null) return `,number${style && ','}${style}`;
  return format instanceof DecimalFormat ? `,number,${withQuotedBraces(format.toPattern())}` : '';
}

export const messagePattern = ({ elements, tail }: Message, locale: Locale | null): string =>
  elements
    .map(({ before, argument, format }) => `${quotedText(before)}{${argument}${typeAndStyle(format, locale)}}`)
    .join('') + quotedText(tail);
