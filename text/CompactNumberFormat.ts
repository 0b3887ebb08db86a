import { badCompactGroupingSize, notACompactNumber } from '../internal/messages/numberFormat';
import { stringHash } from '../internal/stringHash';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import type { Number as JavaNumber } from '../lang/Number';
import { badArgument, checkCount, intArg, nullableStringArg, stringArg } from '../lang/support/arguments/arguments';
import { classNameOf, declareClass, SERIALIZABLE } from '../lang/support/classes/classInfo';
import { UnsupportedOperationException } from '../lang/UnsupportedOperationException';
import type { Currency } from '../util/Currency';
import { englishNameOf } from '../util/support/locale/localeData';
import type { DecimalFormatSymbols } from './DecimalFormatSymbols';
import type { ParsePosition } from './ParsePosition';
import { parseCompact } from './support/compact/compactParsing';
import { printCompact } from './support/compact/compactPrinting';
import { readPluralRules } from './support/compact/plurals';
import { readUnit, type Units } from './support/compact/units';
import { DecimalFormatCore } from './support/formats/DecimalFormatCore';
import type { Marker } from './support/formats/fields';
import { isNumber, textArg } from './support/formats/shared';
import { applyPattern } from './support/numbers/patterns';
import { DOUBLE_FRACTION_DIGITS, DOUBLE_INTEGER_DIGITS, newSettings, type Settings } from './support/numbers/settings';
import { equalSettings } from './support/numbers/signs';

const atMost = (count: number, most: number): number => Math.min(intArg(count, 'NumberFormat digits'), most);

/**
 * Prints and reads numbers in units such as thousands. It is a NumberFormat.
 *
 * @example
 * NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.LONG).format(2_400_000); // '2 million'
 */
export class CompactNumberFormat extends DecimalFormatCore {
  static {
    declareClass(this, 'java.text.CompactNumberFormat', SERIALIZABLE, 'java.lang.Cloneable');
  }

  private readonly plain: Settings;
  private readonly units: Units;
  private readonly decimalPattern: string;
  private readonly patterns: readonly string[];
  private readonly pluralRules: string;

  /** `compactPatterns` has one for each power of ten, from the units on. An empty one stands for `decimalPattern`. */
  constructor(decimalPattern: string, symbols: DecimalFormatSymbols, compactPatterns: string[], pluralRules = '') {
    const method = 'new CompactNumberFormat';
    checkCount(arguments.length, 3, 4, method);
    const signs = textArg(symbols, 'DecimalFormatSymbols', method).$signs;
    super(signs);
    if (!Array.isArray(compactPatterns)) throw badArgument(compactPatterns, method, 'a String[]');
    this.decimalPattern = stringArg(decimalPattern, method);
    this.pluralRules = stringArg(pluralRules, method);
    this.patterns = [...compactPatterns];
    applyPattern(this.$settings, '0', false);
    this.$settings.maxInteger = DOUBLE_INTEGER_DIGITS;
    this.plain = newSettings(signs);
    applyPattern(this.plain, decimalPattern, false);
    this.plain.minFraction = this.plain.maxFraction = 0;
    const list = this.patterns.map((pattern, index) => readUnit(nullableStringArg(pattern, method), index, signs));
    this.units = { list, categoryOf: readPluralRules(pluralRules) };
  }

  /** @internal */
  $print(value: unknown, mark?: Marker, isBig?: boolean): string {
    if (value == null) throw badArgument(value, 'CompactNumberFormat.format', 'a Number');
    if (!isNumber(value)) throw new IllegalArgumentException(notACompactNumber(classNameOf(value)));
    return printCompact({ settings: this.$settings, plain: this.plain, units: this.units }, value, mark, isBig);
  }

  /** @internal */
  override $parse(text: string, position: ParsePosition): JavaNumber | null {
    return parseCompact({ settings: this.$settings, plain: this.plain, units: this.units }, text, position);
  }

  override setMaximumIntegerDigits(count: number): void {
    super.setMaximumIntegerDigits(atMost(count, DOUBLE_INTEGER_DIGITS));
  }

  override setMinimumIntegerDigits(count: number): void {
    super.setMinimumIntegerDigits(atMost(count, DOUBLE_INTEGER_DIGITS));
  }

  override setMaximumFractionDigits(count: number): void {
    super.setMaximumFractionDigits(atMost(count, DOUBLE_FRACTION_DIGITS));
  }

  override setMinimumFractionDigits(count: number): void {
    super.setMinimumFractionDigits(atMost(count, DOUBLE_FRACTION_DIGITS));
  }

  override setGroupingSize(size: number): void {
    if (intArg(size, 'setGroupingSize') >>> 0 > 127) throw new IllegalArgumentException(badCompactGroupingSize);
    super.setGroupingSize(size);
  }

  /** Throws, as in Java. */
  getCurrency(): Currency | null {
    throw new UnsupportedOperationException();
  }

  /** Throws, as in Java. */
  setCurrency(currency: Currency): void;
  setCurrency(): void {
    throw new UnsupportedOperationException();
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof CompactNumberFormat &&
      this.pluralRules === other.pluralRules &&
      `${this}` === `${other}` &&
      equalSettings(this.$settings, other.$settings)
    );
  }

  /** Java's includes the arbitrary hash of an enum constant. */
  override hashCode(): number {
    return stringHash(`${this}`) ^ this.$settings.maxFraction;
  }

  override toString(): string {
    const locale = englishNameOf(this.$settings.signs.locale);
    return `CompactNumberFormat [locale: "${locale}", decimal pattern: "${this.decimalPattern}", compact patterns: "[${this.patterns.join(', ')}]"]\n`;
  }
}
