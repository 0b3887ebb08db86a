import * as bits from '../internal/intBits';
import type { CharSequence, long } from '../internal/types';
import type { Optional } from '../util/Optional';
import { OptionalCore } from '../util/support/optional/OptionalCore';
import type { Class } from './Class';
import { ClassName } from './support/classes/ClassName';
import type { Comparable } from './Comparable';
import { checkCount, intArg, isInt } from './support/arguments/arguments';
import { boxedValue, comparedValue } from './support/boxes/boxes';
import { COMPARABLE, declareClass } from './support/classes/classInfo';
import { compareValues } from './support/classes/comparison';
import { IntBox } from './support/boxes/IntBox';
import { decodeProperty, nonZero, pairOf, printRadix, selectsText } from './support/boxes/integerBoxes';
import { decode, INT, parseAny, parseWhole } from './support/boxes/integerText';

const NAME = 'java.lang.Integer';
const cache: Integer[] = new Array(256);

const valueFrom = (args: unknown[], method: string): number =>
  selectsText(args) ? parseWhole(INT, true, args, method) : intArg(args[0], method);

/** The constructor of what `valueOf` gives: no arguments to check, and no superclasses to run. */
const Instance = function (this: { value: number; javalib: string }, value: number) {
  this.value = value;
  this.javalib = 'Integer';
} as unknown as { new (value: number): Integer; prototype: Integer };

const cached = (int: number): Integer => (cache[int + 128] ??= new Instance(int | 0));

/** A spread takes so much bytecode that V8 would no longer inline `valueOf` if it stood there. */
const valueOfAny = (args: IArguments): number => valueFrom([...args], 'Integer.valueOf');

function constructedValue(value: unknown, count: number): number {
  checkCount(count, 1, 1, 'new Integer');
  return valueFrom([value], 'new Integer');
}

/**
 * The box of `int`, and the functions on 32-bit integers.
 *
 * @example
 * Integer.parseInt('ff', 16); // 255
 * Integer.parseInt('12px'); // throws NumberFormatException
 */
export class Integer extends IntBox implements Comparable<Integer> {
  static {
    declareClass(this, NAME, COMPARABLE);
    Instance.prototype = this.prototype;
  }

  /** @internal A structured clone keeps this, for `revive`. */
  readonly javalib = 'Integer';

  static readonly MIN_VALUE: number = -0x80000000;
  static readonly MAX_VALUE: number = 0x7fffffff;
  static readonly SIZE: number = 32;
  static readonly BYTES: number = 4;
  static readonly TYPE: Class = ClassName.named('int', true);

  constructor(value: number | string) {
    super(arguments.length === 1 && isInt(value) ? value | 0 : constructedValue(value, arguments.length));
  }

  static override valueOf(value: number | string): Integer;
  static override valueOf(text: string, radix: number): Integer;
  static override valueOf(value: unknown): Integer {
    // Transpiled code boxes through here, so the usual case is kept small enough to inline.
    const int = arguments.length === 1 && isInt(value) ? value : valueOfAny(arguments);
    return int < -128 || int > 127 ? new Instance(int | 0) : cached(int);
  }

  /** Reads an optional sign and digits of any script. Anything else, a blank included, is a NumberFormatException. */
  static parseInt(text: string, radix?: number): number;
  static parseInt(text: CharSequence, beginIndex: number, endIndex: number, radix: number): number;
  static parseInt(...args: unknown[]): number {
    return parseAny(INT, true, args, 'Integer.parseInt');
  }

  /** Reads 0 to 2^32 - 1. The upper half of that range comes back negative. */
  static parseUnsignedInt(text: string, radix?: number): number;
  static parseUnsignedInt(text: CharSequence, beginIndex: number, endIndex: number, radix: number): number;
  static parseUnsignedInt(...args: unknown[]): number {
    return parseAny(INT, false, args, 'Integer.parseUnsignedInt');
  }

  /** Reads decimal, hexadecimal after `0x` or `#`, or octal after `0`. */
  static decode(text: string): Integer {
    return Integer.valueOf(decode(INT, text, 'Integer.decode'));
  }

  /** Decodes a system property, or gives `fallback` if it is missing or malformed. */
  static getInteger(name: string | null, fallback?: Integer | number | null): Integer | null {
    const method = 'Integer.getInteger';
    const otherwise = fallback == null ? null : intArg(fallback, method);
    const value = decodeProperty(INT, name, method) ?? otherwise;
    return value === null
      ? null
      : value === otherwise && fallback instanceof Integer
        ? fallback
        : Integer.valueOf(value);
  }

  static override toString(value: number, radix?: number): string;
  static override toString(...args: unknown[]): string {
    const method = 'Integer.toString';
    const radix = printRadix(args, method);
    return intArg(args[0], method).toString(radix);
  }

  static toUnsignedString(value: number, radix?: number): string;
  static toUnsignedString(...args: unknown[]): string {
    const method = 'Integer.toUnsignedString';
    const radix = printRadix(args, method);
    return (intArg(args[0], method) >>> 0).toString(radix);
  }

  static toHexString(value: number): string {
    return (intArg(value, 'Integer.toHexString') >>> 0).toString(16);
  }

  static toOctalString(value: number): string {
    return (intArg(value, 'Integer.toOctalString') >>> 0).toString(8);
  }

  static toBinaryString(value: number): string {
    return (intArg(value, 'Integer.toBinaryString') >>> 0).toString(2);
  }

  static toUnsignedLong(value: number): long {
    return BigInt(intArg(value, 'Integer.toUnsignedLong') >>> 0);
  }

  static hashCode(value: number): number {
    return intArg(value, 'Integer.hashCode');
  }

  static compare(a: number, b: number): number {
    return compareValues(intArg(a, 'Integer.compare'), intArg(b, 'Integer.compare'));
  }

  static compareUnsigned(a: number, b: number): number {
    const method = 'Integer.compareUnsigned';
    return compareValues(intArg(a, method) >>> 0, intArg(b, method) >>> 0);
  }

  static divideUnsigned(dividend: number, divisor: number): number {
    const method = 'Integer.divideUnsigned';
    return ((intArg(dividend, method) >>> 0) / nonZero(intArg(divisor, method) >>> 0)) | 0;
  }

  static remainderUnsigned(dividend: number, divisor: number): number {
    const method = 'Integer.remainderUnsigned';
    return ((intArg(dividend, method) >>> 0) % nonZero(intArg(divisor, method) >>> 0)) | 0;
  }

  static sum(a: number, b: number): number;
  static sum(...args: unknown[]): number {
    const [a, b] = pairOf(args, intArg, 'Integer.sum');
    return (a + b) | 0;
  }

  static max(a: number, b: number): number;
  static max(...args: unknown[]): number {
    const [a, b] = pairOf(args, intArg, 'Integer.max');
    return a > b ? a : b;
  }

  static min(a: number, b: number): number;
  static min(...args: unknown[]): number {
    const [a, b] = pairOf(args, intArg, 'Integer.min');
    return a < b ? a : b;
  }

  static signum(value: number): number {
    return compareValues(intArg(value, 'Integer.signum'), 0);
  }

  static bitCount(value: number): number {
    return bits.bitCount(intArg(value, 'Integer.bitCount'));
  }

  static numberOfLeadingZeros(value: number): number {
    return Math.clz32(intArg(value, 'Integer.numberOfLeadingZeros'));
  }

  static numberOfTrailingZeros(value: number): number {
    return bits.trailingZeros(intArg(value, 'Integer.numberOfTrailingZeros'));
  }

  static highestOneBit(value: number): number {
    return bits.highestOneBit(intArg(value, 'Integer.highestOneBit'));
  }

  static lowestOneBit(value: number): number {
    const checked = intArg(value, 'Integer.lowestOneBit');
    return checked & -checked;
  }

  static reverse(value: number): number {
    return bits.reverse(intArg(value, 'Integer.reverse'));
  }

  static reverseBytes(value: number): number {
    return bits.reverseBytes(intArg(value, 'Integer.reverseBytes'));
  }

  static rotateLeft(value: number, distance: number): number {
    return bits.rotateLeft(intArg(value, 'Integer.rotateLeft'), intArg(distance, 'Integer.rotateLeft'));
  }

  static rotateRight(value: number, distance: number): number {
    return bits.rotateLeft(intArg(value, 'Integer.rotateRight'), -intArg(distance, 'Integer.rotateRight'));
  }

  /** Packs the bits of `value` that `mask` selects into the low end. */
  static compress(value: number, mask: number): number {
    return bits.compress(intArg(value, 'Integer.compress'), intArg(mask, 'Integer.compress'));
  }

  /** Spreads the low bits of `value` over the places that `mask` selects. */
  static expand(value: number, mask: number): number {
    return bits.expand(intArg(value, 'Integer.expand'), intArg(mask, 'Integer.expand'));
  }

  override equals(other: unknown): boolean {
    return (other instanceof Integer ? other.value : boxedValue(other, NAME, isInt)) === this.value;
  }

  compareTo(other: Integer | number): number {
    const value = other instanceof Integer ? other.value : comparedValue(other, NAME, isInt);
    return this.value < value ? -1 : this.value > value ? 1 : 0;
  }

  describeConstable(): Optional<Integer> {
    return OptionalCore.holding(this);
  }

  resolveConstantDesc(lookup?: unknown): Integer;
  resolveConstantDesc(): Integer {
    return this;
  }
}
