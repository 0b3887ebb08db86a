import { stringHash } from '../internal/stringHash';
import { charArg, stringArg } from '../lang/support/arguments/arguments';
import { declareClass, SERIALIZABLE } from '../lang/support/classes/classInfo';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { shallowCopy } from '../lang/support/classes/shallowCopy';
import type { Currency } from '../util/Currency';
import type { Locale } from '../util/Locale';
import { availableLocales } from '../util/support/locale/available';
import { currencyArg, CurrencyCore } from '../util/support/locale/CurrencyCore';
import { defaultLocale } from '../util/support/locale/defaults';
import { localeArg } from '../util/support/locale/LocaleCore';
import { characterOf, type Signs } from './support/numbers/settings';
import { equalSigns, signsOf, withCurrency } from './support/numbers/signs';

const SETTER = 'DecimalFormatSymbols.set';

/** The signs that a DecimalFormat writes numbers with. A format keeps a copy, so give it them again after a change. */
export class DecimalFormatSymbols extends JavaObject {
  static {
    declareClass(this, 'java.text.DecimalFormatSymbols', 'java.lang.Cloneable', SERIALIZABLE);
  }

  /** @internal */
  $signs: Signs;

  constructor(locale?: Locale) {
    super();
    this.$signs = signsOf(arguments.length ? localeArg(locale, 'new DecimalFormatSymbols') : defaultLocale('FORMAT'));
  }

  static getInstance(...locale: [locale?: Locale]): DecimalFormatSymbols {
    return new DecimalFormatSymbols(...locale);
  }

  static getAvailableLocales(): Locale[] {
    return availableLocales();
  }

  /** @internal */
  $change(changes: Partial<Signs>): void {
    this.$signs = { ...this.$signs, ...changes };
  }

  getLocale(): Locale {
    return this.$signs.locale;
  }

  getZeroDigit(): string {
    return this.$signs.zero;
  }

  setZeroDigit(character: string): void {
    this.$change({ zero: charArg(character, SETTER) });
  }

  getGroupingSeparator(): string {
    return this.$signs.grouping;
  }

  setGroupingSeparator(character: string): void {
    this.$change({ grouping: charArg(character, SETTER) });
  }

  getDecimalSeparator(): string {
    return this.$signs.decimal;
  }

  setDecimalSeparator(character: string): void {
    this.$change({ decimal: charArg(character, SETTER) });
  }

  getMonetaryGroupingSeparator(): string {
    return this.$signs.moneyGrouping;
  }

  setMonetaryGroupingSeparator(character: string): void {
    this.$change({ moneyGrouping: charArg(character, SETTER) });
  }

  getMonetaryDecimalSeparator(): string {
    return this.$signs.moneyDecimal;
  }

  setMonetaryDecimalSeparator(character: string): void {
    this.$change({ moneyDecimal: charArg(character, SETTER) });
  }

  getPerMill(): string {
    return characterOf(this.$signs.perMille);
  }

  setPerMill(character: string): void {
    this.$change({ perMille: charArg(character, SETTER) });
  }

  getPercent(): string {
    return characterOf(this.$signs.percent);
  }

  setPercent(character: string): void {
    this.$change({ percent: charArg(character, SETTER) });
  }

  getMinusSign(): string {
    return characterOf(this.$signs.minus);
  }

  setMinusSign(character: string): void {
    this.$change({ minus: charArg(character, SETTER) });
  }

  getDigit(): string {
    return this.$signs.digit;
  }

  setDigit(character: string): void {
    this.$change({ digit: charArg(character, SETTER) });
  }

  getPatternSeparator(): string {
    return this.$signs.separator;
  }

  setPatternSeparator(character: string): void {
    this.$change({ separator: charArg(character, SETTER) });
  }

  getInfinity(): string {
    return this.$signs.infinity;
  }

  setInfinity(text: string): void {
    this.$change({ infinity: stringArg(text, SETTER) });
  }

  getNaN(): string {
    return this.$signs.nan;
  }

  setNaN(text: string): void {
    this.$change({ nan: stringArg(text, SETTER) });
  }

  getExponentSeparator(): string {
    return this.$signs.exponent;
  }

  setExponentSeparator(text: string): void {
    this.$change({ exponent: stringArg(text, SETTER) });
  }

  getCurrencySymbol(): string {
    return this.$signs.currencySymbol;
  }

  setCurrencySymbol(text: string): void {
    this.$change({ currencySymbol: stringArg(text, SETTER) });
  }

  getInternationalCurrencySymbol(): string {
    return this.$signs.currencyCode;
  }

  /** A known code sets the currency and its symbol too. */
  setInternationalCurrencySymbol(code: string): void {
    const currency = CurrencyCore.withCode(stringArg(code, SETTER));
    this.$change(currency ? withCurrency(this.$signs, currency) : { currencyCode: code });
  }

  getCurrency(): Currency | null {
    return this.$signs.currency;
  }

  setCurrency(currency: Currency): void {
    this.$change(withCurrency(this.$signs, currencyArg(currency, SETTER)));
  }

  clone(): this {
    return shallowCopy(this);
  }

  override equals(other: unknown): boolean {
    return other?.constructor === this.constructor && equalSigns(this.$signs, (other as this).$signs);
  }

  /** Java's includes the arbitrary hash of the currency. */
  override hashCode(): number {
    const { zero, grouping, decimal, currencyCode, locale } = this.$signs;
    return stringHash(zero + grouping + decimal + currencyCode) ^ locale.hashCode();
  }
}
