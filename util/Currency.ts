import { badCountry, badCurrencyCode } from '../internal/messages/locale';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { declareClass, SERIALIZABLE } from '../lang/support/classes/classInfo';
import { streamParts } from '../lang/support/deferred/streams';
import { HashSet } from './HashSet';
import type { Locale } from './Locale';
import type { Set } from './Set';
import type { Stream } from './stream/Stream';
import { CurrencyCore } from './support/locale/CurrencyCore';
import { CURRENCIES } from './support/locale/data/currencies';
import { localeArg } from './support/locale/LocaleCore';
import { currencyCodeOf } from './support/locale/regions';

const allCurrencies = (): Currency[] =>
  CURRENCIES.join('')
    .match(/[A-Z]{3}/g)!
    .sort()
    .map((code) => CurrencyCore.withCode(code)!);

/**
 * A currency of ISO 4217. There is one object for each.
 *
 * @example
 * Currency.getInstance('JPY').getDefaultFractionDigits(); // 0
 */
export class Currency extends CurrencyCore {
  static {
    declareClass(this, 'java.util.Currency', SERIALIZABLE);
    CurrencyCore.made = this;
    for (const currency of CurrencyCore.byCode.values()) Object.setPrototypeOf(currency, this.prototype);
  }

  static getInstance(code: string): Currency;
  /** Null for a country without a currency, which only Antarctica is. */
  static getInstance(locale: Locale): Currency;
  static getInstance(wanted: string | Locale): Currency | null {
    const code = typeof wanted === 'string' ? wanted : currencyCodeOf(localeArg(wanted, 'Currency.getInstance').parts);
    if (code === null) return null;
    if (code === undefined) throw new IllegalArgumentException(badCountry(`${wanted}`));
    const currency = CurrencyCore.withCode(code);
    if (!currency) throw new IllegalArgumentException(badCurrencyCode(code));
    return currency;
  }

  static getAvailableCurrencies(): Set<Currency> {
    return new HashSet(allCurrencies());
  }

  static availableCurrencies(): Stream<Currency> {
    return streamParts().Stream.of$Object_A(allCurrencies());
  }
}
