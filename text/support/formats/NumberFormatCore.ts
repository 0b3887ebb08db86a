import { needsNumberFormat, notANumber, notImplemented, unparseable } from '../../../internal/messages/numberFormat';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import type { Number as JavaNumber } from '../../../lang/Number';
import { booleanArg, intArg, longArg, stringArg, unbox } from '../../../lang/support/arguments/arguments';
import { isInstanceOf } from '../../../lang/support/classes/classInfo';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { shallowCopy } from '../../../lang/support/classes/shallowCopy';
import type { AttributedCharacterIterator } from '../../AttributedCharacterIterator';
import type { ParsePosition } from '../../ParsePosition';
import type { Limits } from '../numbers/settings';
import { parseOrThrow, textArg } from './shared';

const WHOLE_NUMBERS = /^java\.(lang\.(Long|Integer|Short|Byte)|util\.concurrent\.atomic\.Atomic(Long|Integer))$/;

/** The `long` or the `double` that Java formats for a Number. */
export function primitiveOf(value: unknown): number | bigint {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') return longArg(value, 'NumberFormat.format');
  if (!isInstanceOf(value, 'java.lang.Number')) throw new IllegalArgumentException(notANumber);
  const number = value as JavaNumber & { toBigInt?(): bigint };
  const integer = isInstanceOf(value, 'java.math.BigInteger') && number.toBigInt!();
  if (integer !== false && BigInt.asIntN(64, integer) === integer) return integer;
  // The build for stock JSweet makes longValue give a number.
  const whole =
    WHOLE_NUMBERS.test(number.getClass().getName()) && (unbox(value) === value ? number.longValue() : unbox(value));
  return whole === false ? number.doubleValue() : BigInt(whole as number | bigint);
}

/** The settings of NumberFormat. That class adds the factories, and the defaults of what DecimalFormat overrides. */
export abstract class NumberFormatCore extends JavaObject {
  /** @internal */
  $settings: Limits = {
    minInteger: 1,
    maxInteger: 40,
    minFraction: 0,
    maxFraction: 3,
    isGrouped: true,
    parsesIntegerOnly: false,
  };

  /** Reads the number that starts the text. Unless the format is strict, whatever follows that is ignored. */
  parse(text: string): JavaNumber;
  /** Reads at `position` and advances it, or else sets its error index and gives null. */
  parse(text: string, position: ParsePosition): JavaNumber | null;
  parse(text: string, position?: ParsePosition): JavaNumber | null {
    if (arguments.length > 1)
      return this.$parse(
        stringArg(text, 'NumberFormat.parse'),
        textArg(position, 'ParsePosition', 'NumberFormat.parse'),
      );
    return parseOrThrow(text, (start) => this.parse(text, start), unparseable(text));
  }

  /** @internal */
  $parse(text: string, position: ParsePosition): JavaNumber | null;
  /** @internal */
  $parse(): JavaNumber | null {
    throw new TypeError(notImplemented(this.constructor.name, 'parse(text, position)'));
  }

  parseObject(text: string, position?: ParsePosition): unknown {
    return arguments.length > 1 ? this.parse(text, position!) : parseOrThrow(text, (start) => this.parse(text, start));
  }

  /** NumberFormat supplies this, since it brings collections along. */
  formatToCharacterIterator(value: unknown): AttributedCharacterIterator;
  formatToCharacterIterator(): AttributedCharacterIterator {
    throw new Error(needsNumberFormat);
  }

  isParseIntegerOnly(): boolean {
    return this.$settings.parsesIntegerOnly;
  }

  setParseIntegerOnly(value: boolean): void {
    this.$settings.parsesIntegerOnly = booleanArg(value, 'NumberFormat.setParseIntegerOnly');
  }

  isGroupingUsed(): boolean {
    return this.$settings.isGrouped;
  }

  setGroupingUsed(value: boolean): void {
    this.$settings.isGrouped = booleanArg(value, 'NumberFormat.setGroupingUsed');
  }

  getMaximumIntegerDigits(): number {
    return this.$settings.maxInteger;
  }

  /** A number with more loses its leading digits. */
  setMaximumIntegerDigits(count: number): void {
    this.$limit('maxInteger', count, 'minInteger', Math.min);
  }

  getMinimumIntegerDigits(): number {
    return this.$settings.minInteger;
  }

  setMinimumIntegerDigits(count: number): void {
    this.$limit('minInteger', count, 'maxInteger', Math.max);
  }

  getMaximumFractionDigits(): number {
    return this.$settings.maxFraction;
  }

  setMaximumFractionDigits(count: number): void {
    this.$limit('maxFraction', count, 'minFraction', Math.min);
  }

  getMinimumFractionDigits(): number {
    return this.$settings.minFraction;
  }

  setMinimumFractionDigits(count: number): void {
    this.$limit('minFraction', count, 'maxFraction', Math.max);
  }

  /** @internal Sets one end of a range, and pushes the other end along. */
  $limit(end: DigitLimit, count: number, other: DigitLimit, push: typeof Math.max): void {
    const settings = this.$settings;
    settings[end] = Math.max(0, intArg(count, 'NumberFormat digits'));
    settings[other] = push(settings[other], settings[end]);
  }

  clone(): this {
    const copy = shallowCopy(this);
    copy.$settings = { ...this.$settings };
    return copy;
  }
}

type DigitLimit = `${'min' | 'max'}${'Integer' | 'Fraction'}`;
