import * as bits from '../internal/longBits';
import { longToFloat } from '../internal/longToFloat';
import type { CharSequence, long, LongLike } from '../internal/types';
import { lowWordOf } from '../internal/words';
import type { Optional } from '../util/Optional';
import { OptionalCore } from '../util/support/optional/OptionalCore';
import type { Class } from './Class';
import { ClassName } from './support/classes/ClassName';
import type { Comparable } from './Comparable';
import { Number as JavaNumber } from './Number';
import { checkCount, intArg, longArg, MAX_LONG, MIN_LONG } from './support/arguments/arguments';
import { boxedValue, comparedValue, declareBox, loadedBoxes } from './support/boxes/boxes';
import { COMPARABLE, declareClass } from './support/classes/classInfo';
import { decodeProperty, nonZero, pairOf, printRadix, selectsText } from './support/boxes/integerBoxes';
import { decode, LONG, parseAny, parseWhole } from './support/boxes/integerText';

const NAME = 'java.lang.Long';
const cache: Long[] = [];
const LEAST_CACHED = -128n;

const valueFrom = ([...args]: Iterable<unknown>, method: string): bigint =>
  selectsText(args) ? parseWhole(LONG, true, args, method) : longArg(args[0], method);

const isLong = (value: unknown): value is bigint => typeof value === 'bigint';

/**
 * The box of `long`, and the functions on 64-bit integers. A `long` is a `bigint`.
 *
 * @example
 * Long.parseLong('9007199254740993'); // 9007199254740993n
 * Long.toHexString(-1n); // 'ffffffffffffffff'
 */
export class Long extends JavaNumber implements Comparable<Long> {
  static {
    declareClass(this, NAME, COMPARABLE);
    declareBox(this);
    loadedBoxes.Long = this;
  }

  static readonly MIN_VALUE: long = MIN_LONG;
  static readonly MAX_VALUE: long = MAX_LONG;
  static readonly SIZE: number = 64;
  static readonly BYTES: number = 8;
  static readonly TYPE: Class = ClassName.named('long', true);

  /** @internal A structured clone keeps this, for `revive`. */
  readonly javalib = 'Long';
  declare private readonly value: bigint;

  constructor(value: LongLike | string) {
    const method = 'new Long';
    checkCount(arguments.length, 1, 1, method);
    super();
    this.value = isLong(value) ? longArg(value, method) : valueFrom([value], method);
  }

  static override valueOf(value: LongLike | string): Long;
  static override valueOf(text: string, radix: number): Long;
  static override valueOf(value: unknown): Long {
    const method = 'Long.valueOf';
    const long = arguments.length === 1 && isLong(value) ? longArg(value, method) : valueFrom(arguments, method);
    return long > 127n || long < LEAST_CACHED ? new Long(long) : (cache[Number(long) + 128] ??= new Long(long));
  }

  /** Reads an optional sign and digits of any script. Anything else, a blank included, is a NumberFormatException. */
  static parseLong(text: string, radix?: number): long;
  static parseLong(text: CharSequence, beginIndex: number, endIndex: number, radix: number): long;
  static parseLong(...args: unknown[]): long {
    return parseAny(LONG, true, args, 'Long.parseLong');
  }

  /** Reads 0 to 2^64 - 1. The upper half of that range comes back negative. */
  static parseUnsignedLong(text: string, radix?: number): long;
  static parseUnsignedLong(text: CharSequence, beginIndex: number, endIndex: number, radix: number): long;
  static parseUnsignedLong(...args: unknown[]): long {
    return parseAny(LONG, false, args, 'Long.parseUnsignedLong');
  }

  /** Reads decimal, hexadecimal after `0x` or `#`, or octal after `0`. */
  static decode(text: string): Long {
    return Long.valueOf(decode(LONG, text, 'Long.decode'));
  }

  /** Decodes a system property, or gives `fallback` if it is missing or malformed. */
  static getLong(name: string | null, fallback?: Long | LongLike | null): Long | null {
    const method = 'Long.getLong';
    const otherwise = fallback == null ? null : longArg(fallback, method);
    const value = decodeProperty(LONG, name, method) ?? otherwise;
    return value === null ? null : value === otherwise && fallback instanceof Long ? fallback : Long.valueOf(value);
  }

  static override toString(value: LongLike, radix?: number): string;
  static override toString(...args: unknown[]): string {
    const method = 'Long.toString';
    const radix = printRadix(args, method);
    return longArg(args[0], method).toString(radix);
  }

  static toUnsignedString(value: LongLike, radix?: number): string;
  static toUnsignedString(...args: unknown[]): string {
    const method = 'Long.toUnsignedString';
    const radix = printRadix(args, method);
    return bits.unsigned(longArg(args[0], method)).toString(radix);
  }

  static toHexString(value: LongLike): string {
    return bits.unsigned(longArg(value, 'Long.toHexString')).toString(16);
  }

  static toOctalString(value: LongLike): string {
    return bits.unsigned(longArg(value, 'Long.toOctalString')).toString(8);
  }

  static toBinaryString(value: LongLike): string {
    return bits.unsigned(longArg(value, 'Long.toBinaryString')).toString(2);
  }

  static hashCode(value: LongLike): number {
    return bits.hash(longArg(value, 'Long.hashCode'));
  }

  static compare(a: LongLike, b: LongLike): number {
    return bits.compare(longArg(a, 'Long.compare'), longArg(b, 'Long.compare'));
  }

  static compareUnsigned(a: LongLike, b: LongLike): number {
    const method = 'Long.compareUnsigned';
    return bits.compare(bits.unsigned(longArg(a, method)), bits.unsigned(longArg(b, method)));
  }

  static divideUnsigned(dividend: LongLike, divisor: LongLike): long {
    const method = 'Long.divideUnsigned';
    return bits.wrap(bits.unsigned(longArg(dividend, method)) / nonZero(bits.unsigned(longArg(divisor, method))));
  }

  static remainderUnsigned(dividend: LongLike, divisor: LongLike): long {
    const method = 'Long.remainderUnsigned';
    return bits.wrap(bits.unsigned(longArg(dividend, method)) % nonZero(bits.unsigned(longArg(divisor, method))));
  }

  static sum(a: LongLike, b: LongLike): long;
  static sum(...args: unknown[]): long {
    const [a, b] = pairOf(args, longArg, 'Long.sum');
    return bits.wrap(a + b);
  }

  static max(a: LongLike, b: LongLike): long;
  static max(...args: unknown[]): long {
    const [a, b] = pairOf(args, longArg, 'Long.max');
    return a > b ? a : b;
  }

  static min(a: LongLike, b: LongLike): long;
  static min(...args: unknown[]): long {
    const [a, b] = pairOf(args, longArg, 'Long.min');
    return a < b ? a : b;
  }

  static signum(value: LongLike): number {
    return bits.compare(longArg(value, 'Long.signum'), 0n);
  }

  static bitCount(value: LongLike): number {
    return bits.bitCount(longArg(value, 'Long.bitCount'));
  }

  static numberOfLeadingZeros(value: LongLike): number {
    return bits.leadingZeros(longArg(value, 'Long.numberOfLeadingZeros'));
  }

  static numberOfTrailingZeros(value: LongLike): number {
    return bits.trailingZeros(longArg(value, 'Long.numberOfTrailingZeros'));
  }

  static highestOneBit(value: LongLike): long {
    return bits.highestOneBit(longArg(value, 'Long.highestOneBit'));
  }

  static lowestOneBit(value: LongLike): long {
    const checked = longArg(value, 'Long.lowestOneBit');
    return bits.wrap(checked & -checked);
  }

  static reverse(value: LongLike): long {
    return bits.reverse(longArg(value, 'Long.reverse'));
  }

  static reverseBytes(value: LongLike): long {
    return bits.reverseBytes(longArg(value, 'Long.reverseBytes'));
  }

  static rotateLeft(value: LongLike, distance: number): long {
    return bits.rotateLeft(longArg(value, 'Long.rotateLeft'), intArg(distance, 'Long.rotateLeft'));
  }

  static rotateRight(value: LongLike, distance: number): long {
    return bits.rotateLeft(longArg(value, 'Long.rotateRight'), -intArg(distance, 'Long.rotateRight'));
  }

  /** Packs the bits of `value` that `mask` selects into the low end. */
  static compress(value: LongLike, mask: LongLike): long {
    return bits.compress(longArg(value, 'Long.compress'), longArg(mask, 'Long.compress'));
  }

  /** Spreads the low bits of `value` over the places that `mask` selects. */
  static expand(value: LongLike, mask: LongLike): long {
    return bits.expand(longArg(value, 'Long.expand'), longArg(mask, 'Long.expand'));
  }

  intValue(): number {
    return lowWordOf(this.value);
  }

  longValue(): long {
    return this.value;
  }

  toBigInt(): bigint {
    return this.value;
  }

  floatValue(): number {
    return longToFloat(this.value);
  }

  doubleValue(): number {
    return Number(this.value);
  }

  override hashCode(): number {
    return bits.hash(this.value);
  }

  override toString(): string {
    checkCount(arguments.length, 0, 0, 'Long#toString');
    return `${this.value}`;
  }

  /** Intl's text for the exact value. */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string {
    return new Intl.NumberFormat(locales, options).format(this.value);
  }

  /** What node-postgres sends for a query parameter. */
  toPostgres(): string {
    return this.toString();
  }

  /** What mysql2 puts into a query's text. */
  toSqlString(): string {
    return this.toString();
  }

  /** A string, since a JSON number would lose digits. */
  toJSON(): string {
    return this.toString();
  }

  /** As in Java, `5n` is a long here and `5` is not. */
  override equals(other: unknown): boolean {
    return (other instanceof Long ? other.value : boxedValue(other, NAME, isLong)) === this.value;
  }

  compareTo(other: Long | LongLike): number {
    if (other instanceof Long) return bits.compare(this.value, other.value);
    const value = typeof other === 'number' ? longArg(other, 'Long.compareTo') : comparedValue(other, NAME, isLong);
    return bits.compare(this.value, value);
  }

  describeConstable(): Optional<Long> {
    return OptionalCore.holding(this);
  }

  resolveConstantDesc(lookup?: unknown): Long;
  resolveConstantDesc(): Long {
    return this;
  }
}
