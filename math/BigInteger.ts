import { FLOAT, roundBinary } from '../internal/binaryRounding';
import { lowestSetBit, magnitudeOf, signOf } from '../internal/bits';
import { countOnes, toBytes } from '../internal/bytes';
import { radixOrTen } from '../internal/digits';
import { negativeExponent, negativeInteger } from '../internal/messages/math';
import { integerSquareRoot } from '../internal/squareRoot';
import type { ByteArray, ByteArrayLike, long, LongLike } from '../internal/types';
import { lowWordOf, nearestDouble } from '../internal/words';
import { ArithmeticException } from '../lang/ArithmeticException';
import type { Comparable } from '../lang/Comparable';
import { Number as JavaNumber } from '../lang/Number';
import { checkCount, intArg, longArg } from '../lang/support/arguments/arguments';
import { COMPARABLE, declareClass, isInstanceOf } from '../lang/support/classes/classInfo';
import { notComparable } from '../lang/support/classes/comparison';
import { foreignText } from './support/foreign';
import {
  bitAddressArg,
  bitLength,
  exactly,
  flipBit,
  hashOfInteger,
  testBit,
  withoutSign,
} from './support/integer/binary';
import { integerFrom, integerFromOne } from './support/integer/construction';
import { divisor, gcd, mod, modInverse, modPow, positiveModulus } from './support/integer/modular';
import { isProbablePrime, nextProbablePrime } from './support/integer/primes';
import type { RandomSource } from './support/integer/random';
import { randomPrime } from './support/integer/randomPrime';
import { checked, power, product, shiftLeft } from './support/integer/size';

const NAME = 'java.math.BigInteger';

/** The constructor of every plain instance: no overloads to tell apart, and no superclasses to run. */
const Instance = function (this: { javalib: string; value: bigint }, value: bigint): void {
  this.javalib = 'BigInteger';
  this.value = value;
} as unknown as { new (value: bigint): BigInteger; prototype: BigInteger };

const of = (value: bigint): BigInteger => new Instance(value);

function operand(value: unknown, method: string): bigint {
  return value instanceof BigInteger ? value.value : BigInt(foreignText(value, NAME, method));
}

/**
 * An immutable integer of any size. Bit operations see it in two's complement.
 *
 * @example
 * new BigInteger('65537').modInverse(BigInteger.valueOf(3120)).toString(); // '2753'
 */
export class BigInteger extends JavaNumber implements Comparable<BigInteger> {
  static {
    declareClass(this, NAME, COMPARABLE);
    Instance.prototype = this.prototype;
  }

  static readonly ZERO: BigInteger = of(0n);
  static readonly ONE: BigInteger = of(1n);
  static readonly TWO: BigInteger = of(2n);
  static readonly TEN: BigInteger = of(10n);

  /** @internal A structured clone keeps this, for `revive`. */
  readonly javalib = 'BigInteger';
  /** @internal */
  declare readonly value: bigint;

  /** From an optional sign and digits of any script. */
  constructor(text: string, radix?: number);
  /** From a native `bigint` of any size. */
  constructor(value: bigint);
  /** From big-endian two's complement, as `toByteArray` gives it. */
  constructor(bytes: ByteArrayLike);
  constructor(bytes: ByteArrayLike, offset: number, length: number);
  /** From -1, 0 or 1, and a big-endian magnitude. */
  constructor(signum: number, magnitude: ByteArrayLike);
  constructor(signum: number, magnitude: ByteArrayLike, offset: number, length: number);
  /** A uniform value below 2^numBits. */
  constructor(numBits: number, random: RandomSource);
  /** A random prime of exactly this length. */
  constructor(bitLength: number, certainty: number, random: RandomSource);
  constructor(first: unknown, second?: unknown, third?: unknown, fourth?: unknown) {
    const count = arguments.length;
    const value = count === 1 ? integerFromOne(first) : integerFrom(count, first, second, third, fourth);
    // One constructor for all plain instances gives them one shape, which keeps every call site monomorphic.
    if (new.target === BigInteger) return of(value);
    super();
    this.value = value;
  }

  static override valueOf(value: LongLike): BigInteger {
    checkCount(arguments.length, 1, 1, 'BigInteger.valueOf');
    const checkedValue = longArg(value, 'BigInteger.valueOf');
    return checkedValue === 0n ? BigInteger.ZERO : checkedValue === 1n ? BigInteger.ONE : of(checkedValue);
  }

  /** A random prime of exactly this length: for a seeded `Random`, the one that Java finds. */
  static probablePrime(bitLength: number, random: RandomSource): BigInteger {
    const method = 'BigInteger.probablePrime';
    return of(randomPrime(intArg(bitLength, method), 100, random, method));
  }

  add(other: BigInteger): BigInteger {
    return of(checked(this.value + operand(other, 'BigInteger.add')));
  }

  subtract(other: BigInteger): BigInteger {
    return of(checked(this.value - operand(other, 'BigInteger.subtract')));
  }

  multiply(other: BigInteger): BigInteger {
    return of(product(this.value, operand(other, 'BigInteger.multiply')));
  }

  /** The same as `multiply`. */
  parallelMultiply(other: BigInteger): BigInteger {
    return of(product(this.value, operand(other, 'BigInteger.parallelMultiply')));
  }

  /** Rounds toward zero. */
  divide(other: BigInteger): BigInteger {
    return of(this.value / divisor(operand(other, 'BigInteger.divide')));
  }

  /** Has the sign of this value; see `mod`. */
  remainder(other: BigInteger): BigInteger {
    return of(this.value % divisor(operand(other, 'BigInteger.remainder')));
  }

  divideAndRemainder(other: BigInteger): [BigInteger, BigInteger] {
    const by = divisor(operand(other, 'BigInteger.divideAndRemainder'));
    const quotient = this.value / by;
    return [of(quotient), of(this.value - quotient * by)];
  }

  pow(exponent: number): BigInteger {
    const times = intArg(exponent, 'BigInteger.pow');
    if (times < 0) throw new ArithmeticException(negativeExponent);
    return of(power(this.value, times));
  }

  /** Rounds down. */
  sqrt(): BigInteger {
    if (this.value < 0n) throw new ArithmeticException(negativeInteger);
    return of(integerSquareRoot(this.value));
  }

  sqrtAndRemainder(): [BigInteger, BigInteger] {
    const root = this.sqrt();
    return [root, of(this.value - root.value * root.value)];
  }

  gcd(other: BigInteger): BigInteger {
    return of(gcd(this.value, operand(other, 'BigInteger.gcd')));
  }

  abs(): BigInteger {
    return of(magnitudeOf(this.value));
  }

  negate(): BigInteger {
    return of(-this.value);
  }

  signum(): number {
    return signOf(this.value);
  }

  /** Never negative. */
  mod(modulus: BigInteger): BigInteger {
    return of(mod(this.value, operand(modulus, 'BigInteger.mod')));
  }

  modInverse(modulus: BigInteger): BigInteger {
    return of(modInverse(this.value, operand(modulus, 'BigInteger.modInverse')));
  }

  /** Not constant-time, so it can leak a secret exponent. */
  modPow(exponent: BigInteger, modulus: BigInteger): BigInteger {
    const method = 'BigInteger.modPow';
    const by = positiveModulus(operand(modulus, method));
    return of(modPow(this.value, operand(exponent, method), by));
  }

  /** Any positive `certainty` runs the Baillie-PSW test, which no known composite passes. */
  isProbablePrime(certainty: number): boolean {
    return intArg(certainty, 'BigInteger.isProbablePrime') <= 0 || isProbablePrime(this.value);
  }

  nextProbablePrime(): BigInteger {
    return of(nextProbablePrime(this.value));
  }

  shiftLeft(distance: number): BigInteger {
    return of(shiftLeft(this.value, intArg(distance, 'BigInteger.shiftLeft')));
  }

  /** Rounds toward negative infinity. */
  shiftRight(distance: number): BigInteger {
    return of(shiftLeft(this.value, -intArg(distance, 'BigInteger.shiftRight')));
  }

  and(other: BigInteger): BigInteger {
    return of(checked(this.value & operand(other, 'BigInteger.and')));
  }

  or(other: BigInteger): BigInteger {
    return of(this.value | operand(other, 'BigInteger.or'));
  }

  xor(other: BigInteger): BigInteger {
    return of(checked(this.value ^ operand(other, 'BigInteger.xor')));
  }

  andNot(other: BigInteger): BigInteger {
    return of(checked(this.value & ~operand(other, 'BigInteger.andNot')));
  }

  not(): BigInteger {
    return of(checked(~this.value));
  }

  testBit(index: number): boolean {
    return testBit(this.value, bitAddressArg(index, 'BigInteger.testBit'));
  }

  setBit(index: number): BigInteger {
    const address = bitAddressArg(index, 'BigInteger.setBit');
    return testBit(this.value, address) ? this : of(flipBit(this.value, address));
  }

  clearBit(index: number): BigInteger {
    const address = bitAddressArg(index, 'BigInteger.clearBit');
    return testBit(this.value, address) ? of(flipBit(this.value, address)) : this;
  }

  flipBit(index: number): BigInteger {
    return of(flipBit(this.value, bitAddressArg(index, 'BigInteger.flipBit')));
  }

  getLowestSetBit(): number {
    return this.value ? lowestSetBit(this.value) : -1;
  }

  /** The length in two's complement, without the sign bit. */
  bitLength(): number {
    return bitLength(this.value);
  }

  /** How many bits differ from the sign bit. */
  bitCount(): number {
    return countOnes(withoutSign(this.value));
  }

  compareTo(other: BigInteger): number {
    if (!(other instanceof BigInteger) && !isInstanceOf(other, NAME)) throw notComparable(other, NAME);
    const value = operand(other, 'BigInteger.compareTo');
    return this.value < value ? -1 : this.value > value ? 1 : 0;
  }

  override equals(other: unknown): boolean {
    return other instanceof BigInteger
      ? this.value === other.value
      : isInstanceOf(other, NAME) && `${other}` === `${this}`;
  }

  min(other: BigInteger): BigInteger {
    checkCount(arguments.length, 1, 1, 'BigInteger.min');
    const value = operand(other, 'BigInteger.min');
    return this.value < value ? this : other instanceof BigInteger ? other : of(value);
  }

  max(other: BigInteger): BigInteger {
    checkCount(arguments.length, 1, 1, 'BigInteger.max');
    const value = operand(other, 'BigInteger.max');
    return this.value > value ? this : other instanceof BigInteger ? other : of(value);
  }

  override hashCode(): number {
    return hashOfInteger(this.value);
  }

  override toString(radix?: number): string {
    return this.value.toString(arguments.length ? radixOrTen(intArg(radix, 'BigInteger.toString')) : 10);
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

  /** Big-endian two's complement, in as few bytes as hold the sign too. */
  toByteArray(): ByteArray {
    return toBytes(this.value, (bitLength(this.value) >> 3) + 1);
  }

  /** The whole value as a native `bigint`. */
  toBigInt(): bigint {
    return this.value;
  }

  intValue(): number {
    return lowWordOf(this.value);
  }

  longValue(): long {
    return BigInt.asIntN(64, this.value);
  }

  floatValue(): number {
    return roundBinary(this.value, 0, FLOAT);
  }

  doubleValue(): number {
    return nearestDouble(this.value);
  }

  longValueExact(): long {
    return exactly(this.value, 64, 'long');
  }

  intValueExact(): number {
    return lowWordOf(exactly(this.value, 32, 'int'));
  }

  shortValueExact(): number {
    return lowWordOf(exactly(this.value, 16, 'short'));
  }

  byteValueExact(): number {
    return lowWordOf(exactly(this.value, 8, 'byte'));
  }
}
