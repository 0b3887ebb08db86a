import { magnitudeBits, magnitudeOf } from '../internal/bits';
import { radixOrTen } from '../internal/digits';
import { notWhole } from '../internal/messages/numeric';
import { powerOfTen } from '../internal/powersOfTen';
import type { ByteArrayLike, IntArrayLike, long, LongLike } from '../internal/types';
import { lowWordOf } from '../internal/words';
import { ArithmeticException } from '../lang/ArithmeticException';
import { Number as JavaNumber } from '../lang/Number';
import { intArg, longArg, stringArg } from '../lang/support/arguments/arguments';
import { byteArrayArg } from '../lang/support/arguments/arrayArguments';
import { declareClass, isInstanceOf } from '../lang/support/classes/classInfo';
import { BigDecimal } from '../math/BigDecimal';
import { foreignText } from '../math/support/foreign';
import { fromMagnitude } from '../math/support/integer/binary';
import { modInverse, modPow } from '../math/support/integer/modular';
import { isProbablePrime } from '../math/support/integer/primes';
import { randomArg, randomBits, type RandomSource } from '../math/support/integer/random';
import { checked, product, shiftLeft } from '../math/support/integer/size';
import { numericFrom, wordsAsBytes } from './support/construction';
import { pi, power, squareRoot } from './support/powers';
import {
  getRoundingValue,
  nonZero,
  quotient,
  rescale,
  scaleArg,
  setRoundingValue,
  shiftPoint,
} from './support/rounding';
import { parseWholePart } from './support/text';

const NAME = 'java.sql.Numeric';

/** Makes an instance without going through the constructor's overloads. */
const of = (scaled: bigint, places: number): Numeric =>
  Object.assign(Object.create(Numeric.prototype), { javalib: 'Numeric', scaled, places });

const operand = (value: unknown, method: string): Numeric =>
  value instanceof Numeric ? value : new Numeric(foreignText(value, NAME, method));

function sum(a: Numeric, b: bigint, bPlaces: number): Numeric {
  const places = Math.max(a.places, bPlaces);
  const exact = checked(shiftPoint(a.scaled, places - a.places) + shiftPoint(b, places - bPlaces));
  return of(rescale(exact, places, a.places), a.places);
}

const compare = (a: Numeric, b: unknown, method: string): number =>
  a.toBigDecimal().compareTo(operand(b, method).toBigDecimal());

const wholePart = (value: Numeric): bigint => shiftPoint(value.scaled, -value.places);

const isWhole = (value: Numeric): boolean => value.scaled % powerOfTen(value.places) === 0n;

function wholeArg(value: unknown, method: string): bigint {
  const numeric = operand(value, method);
  if (!isWhole(numeric)) throw new ArithmeticException(notWhole(method));
  return wholePart(numeric);
}

function shifted({ scaled, places }: Numeric, distance: number): Numeric {
  const magnitude = shiftLeft(magnitudeOf(scaled), distance);
  return of(scaled < 0n ? -magnitude : magnitude, places);
}

/**
 * The fixed-point number of the JDBC draft. Every result has the receiver's scale, and is rounded by a rounding value
 * that the whole program shares.
 *
 * @example
 * new Numeric('99.995', 2).toString(); // '100.00'
 * new Numeric(2, 4).divide(new Numeric(3)).toString(); // '0.6667'
 */
export class Numeric extends JavaNumber {
  static {
    declareClass(this, NAME);
  }

  static readonly ZERO: Numeric = new Numeric(0);
  static readonly ONE: Numeric = new Numeric(1);

  /** @internal A structured clone keeps this, for `revive`. */
  readonly javalib = 'Numeric';
  /** @internal The value × 10^places. */
  readonly scaled: bigint;
  /** @internal The scale. */
  readonly places: number;

  /** Keeps the value's own scale unless one is given. A fractional `number` needs one. Text may hold other symbols. */
  constructor(value: string | number | bigint | Numeric | BigDecimal, scale?: number);
  constructor(...args: unknown[]) {
    super();
    [this.scaled, this.places] = numericFrom(args);
  }

  /** A result rounds away from zero if its first dropped digit exceeds this. It starts at 4; 9 truncates. */
  static setRoundingValue(value: number): void {
    setRoundingValue(intArg(value, 'Numeric.setRoundingValue'));
  }

  static getRoundingValue(): number {
    return getRoundingValue();
  }

  /** An unsigned, big-endian integer. */
  static createFromByteArray(bytes: ByteArrayLike): Numeric {
    return of(fromMagnitude(byteArrayArg(bytes, 'Numeric.createFromByteArray')), 0);
  }

  /** An unsigned, big-endian integer, 32 bits to an element. */
  static createFromIntegerArray(words: IntArrayLike | Uint32Array): Numeric {
    return of(fromMagnitude(wordsAsBytes(words, 'Numeric.createFromIntegerArray')), 0);
  }

  /** scaled × 10^-scale: 504 and 2 give 5.04. */
  static createFromScaled(scaled: LongLike, scale: number): Numeric {
    const method = 'Numeric.createFromScaled';
    return of(longArg(scaled, method), scaleArg(scale, method));
  }

  /** The whole part of the text, at scale 0. */
  static createFromRadixString(text: string, radix: number): Numeric {
    const method = 'Numeric.createFromRadixString';
    return of(parseWholePart(stringArg(text, method), intArg(radix, method)), 0);
  }

  /** A uniform integer below 2^bits: the one that `new BigInteger(bits, random)` gives. */
  static random(bits: number, random: RandomSource): Numeric {
    return of(randomBits(intArg(bits, 'Numeric.random'), randomArg(random, 'Numeric.random')), 0);
  }

  static pi(places: number): Numeric {
    const scale = scaleArg(places, 'Numeric.pi');
    return of(pi(scale), scale);
  }

  add(other: Numeric): Numeric {
    const { scaled, places } = operand(other, 'Numeric.add');
    return sum(this, scaled, places);
  }

  subtract(other: Numeric): Numeric {
    const { scaled, places } = operand(other, 'Numeric.subtract');
    return sum(this, -scaled, places);
  }

  multiply(other: Numeric): Numeric {
    const { scaled, places } = operand(other, 'Numeric.multiply');
    return of(rescale(product(this.scaled, scaled), this.places + places, this.places), this.places);
  }

  divide(other: Numeric): Numeric {
    const { scaled, places } = operand(other, 'Numeric.divide');
    return of(quotient(this.scaled, places, scaled), this.places);
  }

  /** The truncated quotient and the remainder if both scales are 0. Otherwise what `divide` gives, and zero. */
  integerDivide(other: Numeric): [Numeric, Numeric] {
    const divisor = operand(other, 'Numeric.integerDivide');
    const rest = this.remainder(divisor);
    return [this.places || divisor.places ? this.divide(divisor) : of(this.scaled / divisor.scaled, 0), rest];
  }

  /** Has the sign of this value. It is zero unless both scales are 0. */
  remainder(other: Numeric): Numeric {
    const { scaled, places } = operand(other, 'Numeric.remainder');
    const divisor = nonZero(scaled);
    return of(this.places || places ? 0n : this.scaled % divisor, this.places);
  }

  sqrt(): Numeric {
    return of(squareRoot(this.scaled, this.places), this.places);
  }

  /** The exponent may be negative. */
  pow(exponent: number): Numeric {
    return of(power(this.scaled, this.places, intArg(exponent, 'Numeric.pow')), this.places);
  }

  modInverse(modulus: Numeric): Numeric {
    const method = 'Numeric.modInverse';
    return of(shiftPoint(modInverse(wholeArg(this, method), wholeArg(modulus, method)), this.places), this.places);
  }

  modExp(exponent: Numeric, modulus: Numeric): Numeric {
    const [base, times, by] = [this, exponent, modulus].map((each) => wholeArg(each, 'Numeric.modExp'));
    return of(shiftPoint(modPow(base, times, by), this.places), this.places);
  }

  /** False for a fraction and for a negative value. */
  isProbablePrime(): boolean {
    return this.scaled > 0n && isWhole(this) && isProbablePrime(wholePart(this));
  }

  shiftLeft(bits: number): Numeric {
    return shifted(this, intArg(bits, 'Numeric.shiftLeft'));
  }

  /** Truncates toward zero, whatever the rounding value. */
  shiftRight(bits: number): Numeric {
    return shifted(this, -intArg(bits, 'Numeric.shiftRight'));
  }

  /** The bits in the magnitude of the scaled value. */
  significantBits(): number {
    return magnitudeBits(this.scaled);
  }

  setScale(scale: number): Numeric {
    const places = scaleArg(scale, 'Numeric.setScale');
    return of(rescale(this.scaled, this.places, places), places);
  }

  getScale(): number {
    return this.places;
  }

  /** The low 64 bits of the value × 10^scale. */
  getScaled(): long {
    return BigInt.asIntN(64, this.scaled);
  }

  /** By value: 3.0 equals 3.00. */
  override equals(other: unknown): boolean {
    return isInstanceOf(other, NAME) && compare(this, other, 'Numeric.equals') === 0;
  }

  lessThan(other: Numeric): boolean {
    return compare(this, other, 'Numeric.lessThan') < 0;
  }

  lessThanOrEquals(other: Numeric): boolean {
    return compare(this, other, 'Numeric.lessThanOrEquals') <= 0;
  }

  greaterThan(other: Numeric): boolean {
    return compare(this, other, 'Numeric.greaterThan') > 0;
  }

  greaterThanOrEquals(other: Numeric): boolean {
    return compare(this, other, 'Numeric.greaterThanOrEquals') >= 0;
  }

  override hashCode(): number {
    return this.toBigDecimal().stripTrailingZeros().hashCode();
  }

  intValue(): number {
    return lowWordOf(wholePart(this));
  }

  longValue(): long {
    return BigInt.asIntN(64, wholePart(this));
  }

  floatValue(): number {
    return this.toBigDecimal().floatValue();
  }

  doubleValue(): number {
    return this.toBigDecimal().doubleValue();
  }

  /** Never with an exponent. A radix other than 10 prints the whole part alone. */
  override toString(radix?: number): string {
    const base = arguments.length ? radixOrTen(intArg(radix, 'Numeric.toString')) : 10;
    return base === 10 ? this.toBigDecimal().toPlainString() : wholePart(this).toString(base);
  }

  /** As BigDecimal's. */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string {
    return this.toBigDecimal().toLocaleString(locales, options);
  }

  /** What node-postgres sends for a query parameter. */
  toPostgres(): string {
    return this.toString();
  }

  /** What mysql2 puts into a query's text. */
  toSqlString(): string {
    return this.toString();
  }

  /** A string, since a JSON number would lose digits and the scale. */
  toJSON(): string {
    return this.toString();
  }

  /** The value as a native `bigint`. A fraction is an ArithmeticException. */
  toBigInt(): bigint {
    return this.toBigDecimal().toBigInt();
  }

  /** The same value and scale. */
  toBigDecimal(): BigDecimal {
    return new BigDecimal(this.scaled, this.places);
  }
}
