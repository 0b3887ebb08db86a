import { noStrictParsing, notANumber, notImplemented } from '../internal/messages/numberFormat';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import type { StringBuffer } from '../lang/StringBuffer';
import { badArgument, checkCount } from '../lang/support/arguments/arguments';
import { declareClass, isInstanceOf } from '../lang/support/classes/classInfo';
import { UnsupportedOperationException } from '../lang/UnsupportedOperationException';
import type { RoundingMode } from '../math/RoundingMode';
import type { Currency } from '../util/Currency';
import type { Locale } from '../util/Locale';
import { availableLocales } from '../util/support/locale/available';
import { defaultLocale } from '../util/support/locale/defaults';
import { localeArg } from '../util/support/locale/LocaleCore';
import type { AttributedCharacterIterator } from './AttributedCharacterIterator';
import type { FieldPosition } from './FieldPosition';
import { Format } from './Format';
import { FieldIterator } from './support/attributes/FieldIterator';
import { DecimalFormatCore } from './support/formats/DecimalFormatCore';
import { compactFormat, currencyFormat, integerFormat, numberFormat, percentFormat } from './support/formats/factories';
import { NumberField } from './support/formats/NumberField';
import { NumberFormatCore, primitiveOf } from './support/formats/NumberFormatCore';
import { NumberStyle } from './support/formats/NumberStyle';
import { insertSuperclass, isNumber } from './support/formats/shared';
import { haveEqual, LIMITS } from './support/numbers/settings';

type OptionalLocale = [locale?: Locale];

function chosenLocale(args: readonly unknown[]): Locale {
  const method = 'NumberFormat.getInstance';
  checkCount(args.length, 0, 1, method);
  return args.length ? localeArg(args[0], method) : defaultLocale('FORMAT');
}

/**
 * Prints and reads numbers as a locale does. Every factory but the compact one gives a DecimalFormat.
 *
 * @example
 * NumberFormat.getCurrencyInstance(Locale.US).format(new BigDecimal('1234.5')); // '$1,234.50'
 */
export abstract class NumberFormat extends NumberFormatCore {
  static {
    declareClass(this, 'java.text.NumberFormat');
    insertSuperclass(DecimalFormatCore, this);
  }

  static readonly Field = NumberField;
  static readonly Style = NumberStyle;

  static readonly INTEGER_FIELD: number = 0;
  static readonly FRACTION_FIELD: number = 1;

  static getInstance(...locale: OptionalLocale): NumberFormat {
    return numberFormat(chosenLocale(locale));
  }

  static getNumberInstance(...locale: OptionalLocale): NumberFormat {
    return numberFormat(chosenLocale(locale));
  }

  static getIntegerInstance(...locale: OptionalLocale): NumberFormat {
    return integerFormat(chosenLocale(locale));
  }

  /** In the currency of the locale's country, with that currency's fraction digits. */
  static getCurrencyInstance(...locale: OptionalLocale): NumberFormat {
    return currencyFormat(chosenLocale(locale));
  }

  static getPercentInstance(...locale: OptionalLocale): NumberFormat {
    return percentFormat(chosenLocale(locale));
  }

  static getCompactNumberInstance(): NumberFormat;
  static getCompactNumberInstance(locale: Locale, style: NumberStyle): NumberFormat;
  static getCompactNumberInstance(...args: [Locale?, NumberStyle?]): NumberFormat {
    const locale = chosenLocale(args.slice(0, 1));
    const style = args.length ? args[1] : NumberStyle.SHORT;
    if (!isInstanceOf(style, 'java.text.NumberFormat$Style'))
      throw badArgument(style, 'NumberFormat.getCompactNumberInstance', 'a Style');
    return compactFormat(locale, style!.name() === 'LONG');
  }

  static getAvailableLocales(): Locale[] {
    return availableLocales();
  }

  /** A subclass implements the overload with a buffer, for a `number` and for a `bigint`. Other Numbers become those. */
  format(value: unknown): string;
  format(value: unknown, buffer: StringBuffer, position: FieldPosition): StringBuffer;
  format(value: unknown, buffer?: StringBuffer, position?: FieldPosition): string | StringBuffer {
    if (arguments.length === 1) return Reflect.apply(Format.prototype.format, this, [value]);
    const primitive = primitiveOf(value);
    if (!Object.is(primitive, value)) return this.format(primitive, buffer!, position!);
    throw new TypeError(notImplemented(this.constructor.name, 'format(value, buffer, position)'));
  }

  /** Gives the text with the `NumberFormat.Field`s of each character. Only the library's own formats know those. */
  override formatToCharacterIterator(value: unknown): AttributedCharacterIterator {
    if (!(this instanceof DecimalFormatCore)) return new FieldIterator(() => this.format(value));
    if (value == null) throw badArgument(value, 'NumberFormat.formatToCharacterIterator', 'a Number');
    if (!isNumber(value)) throw new IllegalArgumentException(notANumber);
    const isBig = isInstanceOf(value, 'java.math.BigInteger');
    return new FieldIterator((mark) => (this as DecimalFormatCore).$print(value, mark, isBig));
  }

  isStrict(): boolean {
    throw new UnsupportedOperationException(noStrictParsing);
  }

  setStrict(value: boolean): void;
  setStrict(): void {
    throw new UnsupportedOperationException(noStrictParsing);
  }

  getCurrency(): Currency | null {
    throw new UnsupportedOperationException();
  }

  setCurrency(currency: Currency): void;
  setCurrency(): void {
    throw new UnsupportedOperationException();
  }

  getRoundingMode(): RoundingMode {
    throw new UnsupportedOperationException();
  }

  setRoundingMode(mode: RoundingMode): void;
  setRoundingMode(): void {
    throw new UnsupportedOperationException();
  }

  override equals(other: unknown): boolean {
    return other?.constructor === this.constructor && haveEqual(this.$settings, (other as this).$settings, LIMITS);
  }

  override hashCode(): number {
    return (Math.imul(this.$settings.maxInteger, 37) + 3) | 0;
  }
}

export declare namespace NumberFormat {
  export type Field = NumberField;
  export type Style = NumberStyle;
}
