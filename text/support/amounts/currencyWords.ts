// Tells a currency from other text beside a number. Only known signs and codes pass, because '5k€' is not 5.
import type { Locale } from '../../../util/Locale';
import { CurrencyCore } from '../../../util/support/locale/CurrencyCore';
import { BUILT_IN_SYMBOLS } from '../../../util/support/locale/data/builtInNumbers';
import { CURRENCIES } from '../../../util/support/locale/data/currencies';
import { numberDataOf } from '../../../util/support/locale/numberData';
import { signsOf } from '../numbers/signs';
import { plainText } from './characters';

/** Every currency sign but those of cents and mills: '50¢' is not 50. */
const SIGN = /^(?![¢￠₥₰])\p{Sc}$/u;

/** Often written, though most locales' data lack them. The first kind may end in a full stop. */
const ABBREVIATION = /^(?:s?fr|kr|rs|rp|руб|грн|лв|дин)\.?$/i;
const WORD = /^(?:zł|kč|ft|lei|tl|rmb?|nis|euros?|円|元|圓|원|บาท|(?:s|c|n|au|sg|rd)\$|u\$s)$/i;

const symbolsOfLocales = new WeakMap<Locale, Set<string>>();

export const withoutBlanks = (text: string): string => text.replace(/\s/g, '');

const spelling = (symbol: string): string => withoutBlanks(plainText(symbol));

const isCode = (word: string): boolean => /^[a-z]{3}$/i.test(word) && !!CurrencyCore.withCode(word.toUpperCase());

/** What the locale, the root locale and English print for any currency. */
function symbolsOf(locale: Locale): Set<string> {
  if (!symbolsOfLocales.has(locale)) {
    const codes = CURRENCIES.join('').match(/[A-Z]{3}/g)!;
    const own = codes.map((code) => CurrencyCore.withCode(code)!.getSymbol(locale));
    const builtIn = BUILT_IN_SYMBOLS.flatMap((list) => list.split('|').map((pair) => pair.slice(3)));
    symbolsOfLocales.set(locale, new Set([...own, ...builtIn].filter((each) => !isCode(each)).map(spelling)));
  }
  return symbolsOfLocales.get(locale)!;
}

function isSymbol(word: string, isAfter: boolean, locale: Locale): boolean {
  if (SIGN.test(word) || ABBREVIATION.test(word) || WORD.test(word)) return true;
  // After a number these usually multiply it. They are a currency only where the locale prints its own that way.
  if (isAfter && /^[kmb]$/i.test(word))
    return word === signsOf(locale).currencySymbol && /0\s*¤/.test(numberDataOf(locale).patterns[2]);
  return symbolsOf(locale).has(word);
}

export type CurrencyPart = 'symbol' | 'code';

/** What a word without blanks consists of, as in 'USD$'. Undefined if it is not a currency. */
export function currencyParts(word: string, isAfter: boolean, locale: Locale): CurrencyPart[] | undefined {
  if (isCode(word)) return ['code'];
  if (isSymbol(word, isAfter, locale)) return ['symbol'];
  const isPair = (code: string, sign: string): boolean => isCode(code) && SIGN.test(sign);
  return isPair(word.slice(0, 3), word.slice(3)) || isPair(word.slice(1), word[0]) ? ['code', 'symbol'] : undefined;
}
