import { DOUBLE } from '../internal/binaryRounding';
import { compareFloating } from '../internal/floatArithmetic';
import { doubleToHexString, doubleToString } from '../internal/floatText';
import { bitsToDouble, doubleHash, doubleToBits } from '../internal/ieeeBits';
import type { long, LongLike } from '../internal/types';
import type { Optional } from '../util/Optional';
import { OptionalCore } from '../util/support/optional/OptionalCore';
import type { Class } from './Class';
import { ClassName } from './support/classes/ClassName';
import type { Comparable } from './Comparable';
import { checkCount, doubleArg, longArg, stringArg } from './support/arguments/arguments';
import { boxedValue, comparedValue, loadedBoxes } from './support/boxes/boxes';
import { COMPARABLE, declareClass } from './support/classes/classInfo';
import { FloatingBox, isNumber, numberOrText } from './support/boxes/FloatingBox';
import { pairOf } from './support/boxes/integerBoxes';
import { parseFloating } from './support/boxes/parseFloating';

const NAME = 'java.lang.Double';

const valueFrom = (args: IArguments, method: string): number => numberOrText([...args], DOUBLE, method);

/** The constructor of what `valueOf` gives: no arguments to check, and no superclasses to run. */
const Instance = function (this: { value: number; javalib: string }, value: number) {
  this.value = value;
  this.javalib = 'Double';
} as unknown as { new (value: number): Double; prototype: Double };

/**
 * The box of `double`, and its text and bits.
 *
 * @example
 * Double.toString(3e7); // '3.0E7'
 * Double.parseDouble('0x1.8p1'); // 3
 */
export class Double extends FloatingBox implements Comparable<Double> {
  static {
    declareClass(this, NAME, COMPARABLE);
    loadedBoxes.Double = this;
    Instance.prototype = this.prototype;
  }

  /** @internal A structured clone keeps this, for `revive`. */
  readonly javalib = 'Double';

  static readonly POSITIVE_INFINITY: number = Infinity;
  static readonly NEGATIVE_INFINITY: number = -Infinity;
  static readonly NaN: number = NaN;
  static readonly MAX_VALUE: number = Number.MAX_VALUE;
  static readonly MIN_NORMAL: number = 2.2250738585072014e-308;
  static readonly MIN_VALUE: number = Number.MIN_VALUE;
  static readonly MAX_EXPONENT: number = 1023;
  static readonly MIN_EXPONENT: number = -1022;
  static readonly PRECISION: number = 53;
  static readonly SIZE: number = 64;
  static readonly BYTES: number = 8;
  static readonly TYPE: Class = ClassName.named('double', true);

  constructor(value: number | string);
  constructor(value: unknown) {
    super(arguments.length === 1 && typeof value === 'number' ? value : valueFrom(arguments, 'new Double'));
  }

  static override valueOf(value: number | string): Double;
  static override valueOf(value: unknown): Double {
    const isPlain = arguments.length === 1 && typeof value === 'number';
    return new Instance(isPlain ? value : valueFrom(arguments, 'Double.valueOf'));
  }

  /** Reads decimal or hexadecimal text, `NaN` or `Infinity`. Blanks around it and a final `d` or `f` are ignored. */
  static parseDouble(text: string): number {
    return parseFloating(stringArg(text, 'Double.parseDouble'), DOUBLE);
  }

  /** The fewest digits that read back as this double, in scientific notation below 10^-3 and from 10^7 on. */
  static override toString(value: number): string;
  static override toString(...args: unknown[]): string {
    const method = 'Double.toString';
    checkCount(args.length, 1, 1, method);
    return doubleToString(doubleArg(args[0], method));
  }

  /** The exact value, such as `0x1.8p1` for 3. */
  static toHexString(value: number): string {
    return doubleToHexString(doubleArg(value, 'Double.toHexString'));
  }

  static isNaN(value: number): boolean {
    return Number.isNaN(doubleArg(value, 'Double.isNaN'));
  }

  static isInfinite(value: number): boolean {
    return Math.abs(doubleArg(value, 'Double.isInfinite')) === Infinity;
  }

  static isFinite(value: number): boolean {
    return Number.isFinite(doubleArg(value, 'Double.isFinite'));
  }

  static doubleToLongBits(value: number): long {
    return doubleToBits(doubleArg(value, 'Double.doubleToLongBits'));
  }

  /** The same as `doubleToLongBits`, since JavaScript does not keep a NaN's sign or payload. */
  static doubleToRawLongBits(value: number): long {
    return doubleToBits(doubleArg(value, 'Double.doubleToRawLongBits'));
  }

  static longBitsToDouble(bits: LongLike): number {
    return bitsToDouble(longArg(bits, 'Double.longBitsToDouble'));
  }

  static hashCode(value: number): number {
    return doubleHash(doubleArg(value, 'Double.hashCode'));
  }

  /** A total order: -0 is less than 0, and NaN is greatest and equals itself. */
  static compare(a: number, b: number): number {
    return compareFloating(doubleArg(a, 'Double.compare'), doubleArg(b, 'Double.compare'));
  }

  static sum(a: number, b: number): number;
  static sum(...args: unknown[]): number {
    const [a, b] = pairOf(args, doubleArg, 'Double.sum');
    return a + b;
  }

  static max(a: number, b: number): number;
  static max(...args: unknown[]): number {
    return Math.max(...pairOf(args, doubleArg, 'Double.max'));
  }

  static min(a: number, b: number): number;
  static min(...args: unknown[]): number {
    return Math.min(...pairOf(args, doubleArg, 'Double.min'));
  }

  /** Unlike `===`, holds for two NaNs and tells -0 from 0. */
  override equals(other: unknown): boolean {
    return Object.is(boxedValue(other, NAME, isNumber), this.value);
  }

  compareTo(other: Double | number): number {
    return compareFloating(this.value, comparedValue(other, NAME, isNumber));
  }

  override hashCode(): number {
    return Double.hashCode(this.value);
  }

  override toString(): string {
    checkCount(arguments.length, 0, 0, 'Double#toString');
    return doubleToString(this.value);
  }

  describeConstable(): Optional<Double> {
    return OptionalCore.holding(this);
  }

  resolveConstantDesc(lookup?: unknown): Double;
  resolveConstantDesc(): Double {
    return this;
  }
}
