import { FLOAT } from '../internal/binaryRounding';
import { float16ToFloat, floatToFloat16 } from '../internal/float16';
import { compareFloating } from '../internal/floatArithmetic';
import { floatToHexString, floatToString } from '../internal/floatText';
import { bitsToFloat, floatToBits } from '../internal/ieeeBits';
import type { Optional } from '../util/Optional';
import { OptionalCore } from '../util/support/optional/OptionalCore';
import type { Class } from './Class';
import { ClassName } from './support/classes/ClassName';
import type { Comparable } from './Comparable';
import { checkCount, floatArg, intArg, shortArg, stringArg } from './support/arguments/arguments';
import { boxedValue, comparedValue } from './support/boxes/boxes';
import { COMPARABLE, declareClass } from './support/classes/classInfo';
import { FloatingBox, isNumber, numberOrText } from './support/boxes/FloatingBox';
import { pairOf } from './support/boxes/integerBoxes';
import { parseFloating } from './support/boxes/parseFloating';

const NAME = 'java.lang.Float';

/**
 * The box of `float`, and its text and bits. A `float` is a `number`; one given as an argument is first rounded to 24
 * bits, as by `Math.fround`.
 *
 * @example
 * Float.parseFloat('0.7'); // 0.699999988079071
 * Float.toString(0.699999988079071); // '0.7'
 */
export class Float extends FloatingBox implements Comparable<Float> {
  static {
    declareClass(this, NAME, COMPARABLE);
  }

  /** @internal A structured clone keeps this, for `revive`. */
  readonly javalib = 'Float';

  static readonly POSITIVE_INFINITY: number = Infinity;
  static readonly NEGATIVE_INFINITY: number = -Infinity;
  static readonly NaN: number = NaN;
  static readonly MAX_VALUE: number = 3.4028234663852886e38;
  static readonly MIN_NORMAL: number = 1.1754943508222875e-38;
  static readonly MIN_VALUE: number = 1.401298464324817e-45;
  static readonly MAX_EXPONENT: number = 127;
  static readonly MIN_EXPONENT: number = -126;
  static readonly PRECISION: number = 24;
  static readonly SIZE: number = 32;
  static readonly BYTES: number = 4;
  static readonly TYPE: Class = ClassName.named('float', true);

  constructor(value: number | string);
  constructor(...args: unknown[]) {
    super(numberOrText(args, FLOAT, 'new Float'));
  }

  static override valueOf(value: number | string): Float;
  static override valueOf(...args: unknown[]): Float {
    return new Float(numberOrText(args, FLOAT, 'Float.valueOf'));
  }

  /** Reads what `Double.parseDouble` reads, and rounds it straight to a float. */
  static parseFloat(text: string): number {
    return parseFloating(stringArg(text, 'Float.parseFloat'), FLOAT);
  }

  /** The fewest digits that read back as this float, in scientific notation below 10^-3 and from 10^7 on. */
  static override toString(value: number): string;
  static override toString(...args: unknown[]): string {
    const method = 'Float.toString';
    checkCount(args.length, 1, 1, method);
    return floatToString(floatArg(args[0], method));
  }

  /** The exact value, such as `0x1.8p1` for 3. */
  static toHexString(value: number): string {
    return floatToHexString(floatArg(value, 'Float.toHexString'));
  }

  static isNaN(value: number): boolean {
    return Number.isNaN(floatArg(value, 'Float.isNaN'));
  }

  static isInfinite(value: number): boolean {
    return Math.abs(floatArg(value, 'Float.isInfinite')) === Infinity;
  }

  static isFinite(value: number): boolean {
    return Number.isFinite(floatArg(value, 'Float.isFinite'));
  }

  static floatToIntBits(value: number): number {
    return floatToBits(floatArg(value, 'Float.floatToIntBits'));
  }

  /** The same as `floatToIntBits`, since JavaScript does not keep a NaN's sign or payload. */
  static floatToRawIntBits(value: number): number {
    return floatToBits(floatArg(value, 'Float.floatToRawIntBits'));
  }

  static intBitsToFloat(bits: number): number {
    return bitsToFloat(intArg(bits, 'Float.intBitsToFloat'));
  }

  /** The value of a half-precision number, given its bits as a `short`. */
  static float16ToFloat(bits: number): number {
    return float16ToFloat(shortArg(bits, 'Float.float16ToFloat'));
  }

  /** The bits of the nearest half-precision number, as a `short`. */
  static floatToFloat16(value: number): number {
    return floatToFloat16(floatArg(value, 'Float.floatToFloat16'));
  }

  static hashCode(value: number): number {
    return floatToBits(floatArg(value, 'Float.hashCode'));
  }

  /** A total order: -0 is less than 0, and NaN is greatest and equals itself. */
  static compare(a: number, b: number): number {
    return compareFloating(floatArg(a, 'Float.compare'), floatArg(b, 'Float.compare'));
  }

  static sum(a: number, b: number): number;
  static sum(...args: unknown[]): number {
    const [a, b] = pairOf(args, floatArg, 'Float.sum');
    return Math.fround(a + b);
  }

  static max(a: number, b: number): number;
  static max(...args: unknown[]): number {
    return Math.max(...pairOf(args, floatArg, 'Float.max'));
  }

  static min(a: number, b: number): number;
  static min(...args: unknown[]): number {
    return Math.min(...pairOf(args, floatArg, 'Float.min'));
  }

  /** Unlike `===`, holds for two NaNs and tells -0 from 0. */
  override equals(other: unknown): boolean {
    const theirs = boxedValue(other, NAME, isNumber);
    return theirs !== undefined && Object.is(Math.fround(theirs), this.value);
  }

  compareTo(other: Float | number): number {
    return compareFloating(this.value, Math.fround(comparedValue(other, NAME, isNumber)));
  }

  override hashCode(): number {
    return Float.hashCode(this.value);
  }

  override toString(): string {
    checkCount(arguments.length, 0, 0, 'Float#toString');
    return floatToString(this.value);
  }

  describeConstable(): Optional<Float> {
    return OptionalCore.holding(this);
  }

  resolveConstantDesc(lookup?: unknown): Float;
  resolveConstantDesc(): Float {
    return this;
  }
}
