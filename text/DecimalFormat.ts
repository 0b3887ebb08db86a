import { stringHash } from '../internal/stringHash';
import type { Number as JavaNumber } from '../lang/Number';
import { booleanArg, checkCount, intArg, stringArg } from '../lang/support/arguments/arguments';
import { declareClass, SERIALIZABLE } from '../lang/support/classes/classInfo';
import type { Currency } from '../util/Currency';
import { currencyArg } from '../util/support/locale/CurrencyCore';
import { defaultLocale } from '../util/support/locale/defaults';
import { englishNameOf } from '../util/support/locale/localeData';
import { numberDataOf } from '../util/support/locale/numberData';
import { DecimalFormatSymbols } from './DecimalFormatSymbols';
import type { ParsePosition } from './ParsePosition';
import { DecimalFormatCore } from './support/formats/DecimalFormatCore';
import type { Marker } from './support/formats/fields';
import { textArg } from './support/formats/shared';
import { withSigns } from './support/numbers/affixes';
import { parseNumber } from './support/numbers/parsing';
import { applyPattern, patternOf, settingsFor } from './support/numbers/patterns';
import { primitiveLimits, printNumber } from './support/numbers/printing';
import type { Signs } from './support/numbers/settings';
import { equalSettings, signsOf, withCurrency } from './support/numbers/signs';

/**
 * Prints and reads numbers by a pattern, with the signs of a locale. It is a NumberFormat.
 *
 * @example
 * new DecimalFormat('#,##0.00;(#,##0.00)').format(new BigDecimal('-1234.565')); // '(1,234.56)'
 */
export class DecimalFormat extends DecimalFormatCore {
  static {
    declareClass(this, 'java.text.DecimalFormat', SERIALIZABLE, 'java.lang.Cloneable');
  }

  /** What is left out comes from the default locale. */
  constructor(pattern?: string, symbols?: DecimalFormatSymbols) {
    const method = 'new DecimalFormat';
    const count = arguments.length;
    checkCount(count, 0, 2, method);
    const locale = defaultLocale('FORMAT');
    super(count > 1 ? textArg(symbols, 'DecimalFormatSymbols', method).$signs : signsOf(locale));
    this.$settings = settingsFor(this.$settings, count ? stringArg(pattern, method) : numberDataOf(locale).patterns[0]);
  }

  /** @internal */
  $print(value: unknown, mark?: Marker, isBig?: boolean): string {
    return printNumber(this.$settings, value, mark, isBig);
  }

  /** @internal */
  override $parse(text: string, position: ParsePosition): JavaNumber | null {
    return parseNumber(this.$settings, text, position);
  }

  /** @internal */
  $setSigns(signs: Signs): void {
    const settings = this.$settings;
    settings.signs = signs;
    settings.affixes = withSigns(settings.affixes, signs);
  }

  /** @internal */
  $setAffix(index: number, text: string): void {
    const affixes = [...this.$settings.affixes];
    affixes[index] = { text: stringArg(text, 'DecimalFormat affix') };
    this.$settings.affixes = affixes;
  }

  applyPattern(pattern: string): void {
    applyPattern(this.$settings, stringArg(pattern, 'DecimalFormat.applyPattern'), false);
  }

  /** Takes a pattern that is written with this format's symbols, such as '#.##0,00' in German. */
  applyLocalizedPattern(pattern: string): void {
    applyPattern(this.$settings, stringArg(pattern, 'DecimalFormat.applyLocalizedPattern'), true);
  }

  toPattern(): string {
    return patternOf(this.$settings, false);
  }

  toLocalizedPattern(): string {
    return patternOf(this.$settings, true);
  }

  /** A copy: changing it leaves the format as it is. */
  getDecimalFormatSymbols(): DecimalFormatSymbols {
    return Object.assign(Object.create(DecimalFormatSymbols.prototype), { $signs: this.$settings.signs });
  }

  setDecimalFormatSymbols(symbols: DecimalFormatSymbols): void {
    // Java ignores null here.
    if (symbols != null)
      this.$setSigns(textArg(symbols, 'DecimalFormatSymbols', 'DecimalFormat.setDecimalFormatSymbols').$signs);
  }

  getCurrency(): Currency | null {
    return this.$settings.signs.currency;
  }

  /** Changes the symbol, and not the number of fraction digits. */
  setCurrency(currency: Currency): void {
    const { signs } = this.$settings;
    if (currency !== signs.currency)
      this.$setSigns(withCurrency(signs, currencyArg(currency, 'DecimalFormat.setCurrency')));
  }

  getPositivePrefix(): string {
    return this.$settings.affixes[0].text;
  }

  setPositivePrefix(text: string): void {
    this.$setAffix(0, text);
  }

  getPositiveSuffix(): string {
    return this.$settings.affixes[1].text;
  }

  setPositiveSuffix(text: string): void {
    this.$setAffix(1, text);
  }

  getNegativePrefix(): string {
    return this.$settings.affixes[2].text;
  }

  setNegativePrefix(text: string): void {
    this.$setAffix(2, text);
  }

  getNegativeSuffix(): string {
    return this.$settings.affixes[3].text;
  }

  setNegativeSuffix(text: string): void {
    this.$setAffix(3, text);
  }

  getMultiplier(): number {
    return this.$settings.multiplier;
  }

  setMultiplier(multiplier: number): void {
    this.$settings.multiplier = intArg(multiplier, 'DecimalFormat.setMultiplier');
  }

  isDecimalSeparatorAlwaysShown(): boolean {
    return this.$settings.alwaysShowsPoint;
  }

  setDecimalSeparatorAlwaysShown(value: boolean): void {
    this.$settings.alwaysShowsPoint = booleanArg(value, 'DecimalFormat.setDecimalSeparatorAlwaysShown');
  }

  override equals(other: unknown): boolean {
    return other?.constructor === this.constructor && equalSettings(this.$settings, (other as this).$settings);
  }

  override hashCode(): number {
    // The JDK's hash takes the first setting of the fraction digits, 3, whatever it is now.
    return ((primitiveLimits(this.$settings).maxInteger * 37 + 3) * 37 + stringHash(this.getPositivePrefix())) | 0;
  }

  override toString(): string {
    return `DecimalFormat [locale: "${englishNameOf(this.$settings.signs.locale)}", pattern: "${this.toPattern()}"]\n`;
  }
}
