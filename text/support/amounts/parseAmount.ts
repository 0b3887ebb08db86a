import * as causes from '../../../internal/messages/amount';
import { NumberFormatException } from '../../../lang/NumberFormatException';
import { checkCount, stringArg } from '../../../lang/support/arguments/arguments';
import { BigDecimal } from '../../../math/BigDecimal';
import type { Locale } from '../../../util/Locale';
import { defaultLocale } from '../../../util/support/locale/defaults';
import { localeArg } from '../../../util/support/locale/LocaleCore';
import { plainText } from './characters';
import { conventionsOf } from './conventions';
import { readMagnitude, type Refuse } from './magnitude';
import { endsInAbbreviation, readSurroundings } from './surroundings';

const METHOD = 'parseAmount';
const MAX_LENGTH = 1_000_000;

const isDigit = (character: string): boolean => character >= '0' && character <= '9';

/** Splits a text that has digits into its number and what stands on either side. */
function split(text: string, locale: Locale, refuse: Refuse): [before: string, number: string, after: string] {
  const { points } = conventionsOf(locale);
  const isPoint = (index: number): boolean => index >= 0 && index < text.length && points.includes(text[index]);
  let start = text.search(/\d/);
  let end = text.length;
  while (!isDigit(text[end - 1])) end--;
  if (isPoint(start - 1) && !endsInAbbreviation(text.slice(0, start), locale)) {
    // 'USD.50' may be fifty cents or fifty dollars.
    if (/\p{L}/u.test(text.charAt(start - 2))) refuse(causes.notACurrency(text.slice(0, start)));
    start--;
  } else if (/(?:^|[\s(+-]|\p{Sc})[.,]$/u.test(text.slice(0, start))) start--;
  const number = text.slice(start, end);
  // In '12,-' and India's '12/-' the dash stands for no cents, and is not a minus sign.
  const [noCents = ''] = (/^(?:[.,]-{1,2}|\/-)/.exec(text.slice(end)) ?? []) as string[];
  if (noCents && noCents[0] !== '/' && locale.getLanguage() === 'en' && locale.getCountry() !== 'CH')
    refuse(causes.UNCLEAR_DASH);
  const point = isPoint(end) ? text[end] : '';
  return [text.slice(0, start), number + point, text.slice(end + (noCents || point).length)];
}

/**
 * Reads an amount as people and spreadsheets write it, with every digit. Unlike `NumberFormat.parse`, it reads the whole
 * text, and throws a NumberFormatException that names the cause rather than guess.
 *
 * @example
 * parseAmount('($1,234.50)', Locale.US).toString(); // '-1234.50'
 */
export function parseAmount(text: string, locale?: Locale): BigDecimal {
  checkCount(arguments.length, 1, 2, METHOD);
  stringArg(text, METHOD);
  const place = arguments.length > 1 ? localeArg(locale, METHOD) : defaultLocale('FORMAT');
  const conventions = conventionsOf(place);
  const refuse: Refuse = (cause) => {
    throw new NumberFormatException(causes.notAnAmount(text, `${place}`, cause));
  };
  if (text.length > MAX_LENGTH) refuse(causes.tooLong(MAX_LENGTH));
  // A spreadsheet keeps a number as text by an apostrophe before it.
  const plain = plainText(text).trim().replace(/^'/, '');
  if (!/\d/.test(plain)) refuse(plain ? causes.NO_DIGITS : causes.EMPTY);
  const [before, number, after] = split(plain, place, refuse);
  const magnitude = readMagnitude(number, conventions, refuse);
  const amount = new BigDecimal(readSurroundings(before, after, place, refuse) ? `-${magnitude}` : magnitude);
  return amount.scale() < 0 ? amount.setScale(0) : amount;
}
