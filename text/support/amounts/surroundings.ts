// Reads what stands before and after an amount's digits: a sign or brackets, and a currency.
import * as causes from '../../../internal/messages/amount';
import type { Locale } from '../../../util/Locale';
import { currencyParts, withoutBlanks, type CurrencyPart } from './currencyWords';
import type { Refuse } from './magnitude';

/** Japanese accounts mark a loss with a triangle. */
const MARKS = /[-+()\u25b2\u25b3]/g;

function checkCurrency(before: string, after: string, locale: Locale, refuse: Refuse): void {
  const found = new Set<CurrencyPart>();
  [before, after].forEach((text, side) => {
    for (const word of text.split(MARKS)) {
      const letters = withoutBlanks(word);
      if (!letters) continue;
      if (/[%\u2030\u066a\u0609]/.test(letters)) refuse(causes.PERCENTAGE);
      for (const part of currencyParts(letters, side > 0, locale) ?? refuse(causes.notACurrency(word.trim()))) {
        if (found.has(part)) refuse(causes.MANY_CURRENCIES);
        found.add(part);
      }
    }
  });
}

/** Whether the amount is negative. */
export function readSurroundings(before: string, after: string, locale: Locale, refuse: Refuse): boolean {
  if (!before && !after) return false;
  checkCurrency(before, after, locale, refuse);
  const [opening, closing] = [before, after].map((text) => text.match(MARKS)?.join('') ?? '');
  if (opening === '(' && closing === ')') return true;
  const marks = opening + closing;
  if (/[()]/.test(marks) && !(opening.includes('(') && closing.includes(')'))) refuse(causes.UNPAIRED_BRACKETS);
  if (marks.length > 1) refuse(causes.MANY_SIGNS);
  // On a Japanese invoice, '¥1,000-' only keeps anyone from adding a digit.
  if (closing === '-' && locale.getLanguage() === 'ja' && /[¥￥]/.test(before)) refuse(causes.UNCLEAR_DASH);
  return marks !== '' && marks !== '+';
}

/** Whether a full stop that ends `before` belongs to a currency, as in 'Rs.500'. */
export function endsInAbbreviation(before: string, locale: Locale): boolean {
  const word = withoutBlanks(before.split(MARKS).at(-1)!);
  return /\S\.$/.test(before) && currencyParts(word, false, locale) !== undefined;
}
