import { FLOAT } from '../internal/binaryRounding';
import { magnitudeOf } from '../internal/bits';
import { hypot, log10, pow } from '../internal/elementary';
import * as floats from '../internal/floatArithmetic';
import { doubleToInt, doubleToLong } from '../internal/saturatingCasts';
import type { long, LongLike } from '../internal/types';
import { checkCount, doubleArg, floatArg, intArg, longArg } from './support/arguments/arguments';
import { clampFloating, clampLong, largerLong, smallerLong } from './support/arithmetic/clamp';
import { declareClass } from './support/classes/classInfo';
import * as exact from './support/arithmetic/exactArithmetic';
import {
  floatingArg,
  formatOf,
  isTypedInteger,
  onFloating,
  onInteger,
  onIntegers,
  onNumbers,
  picksFloat,
  picksInt,
  picksIntegers,
} from './support/arguments/numericOverloads';
import * as division from './support/arithmetic/roundedDivision';

const host = globalThis.Math;

/**
 * Java's mathematical functions.
 *
 * A `bigint` picks the `long` overload. A `number` picks `double` if there is one, else `int` if it fits, else `long`.
 * Where the `int` or `float` overload gives another result, it has a twin such as `abs$int` or `ulp$float`.
 *
 * The transcendental functions are the engine's, so their last bit can differ from the JDK's.
 *
 * @example
 * Math.addExact(2147483647, 1); // throws ArithmeticException
 * Math.addExact(2147483647n, 1n); // 2147483648n
 * Math.round(2.5); // 3n
 */
export class Math {
  static {
    declareClass(this, 'java.lang.Math');
  }

  static readonly E: number = host.E;
  static readonly PI: number = host.PI;
  static readonly TAU: number = 2 * host.PI;

  protected constructor() {}

  // Sign and order

  static abs(value: number): number;
  static abs(value: LongLike): long;
  static abs(value: unknown): number | bigint {
    const method = 'Math.abs';
    checkCount(arguments.length, 1, 1, method);
    if (!isTypedInteger(value)) return host.abs(doubleArg(value, method));
    return picksInt(value)
      ? host.abs(intArg(value, method)) | 0
      : BigInt.asIntN(64, magnitudeOf(longArg(value, method)));
  }

  /** Wraps, so that `Integer.MIN_VALUE` stays negative. */
  static abs$int(value: number): number {
    return host.abs(intArg(value, 'Math.abs$int')) | 0;
  }

  static max(a: number, b: number): number;
  static max(a: LongLike, b: LongLike): long;
  static max(a: unknown, b: unknown): number | bigint {
    return onNumbers('Math.max', arguments.length, a, b, host.max, largerLong);
  }

  static min(a: number, b: number): number;
  static min(a: LongLike, b: LongLike): long;
  static min(a: unknown, b: unknown): number | bigint {
    return onNumbers('Math.min', arguments.length, a, b, host.min, smallerLong);
  }

  /** The nearest value from `min` to `max`. A `long` between two `int` bounds gives an `int`. */
  static clamp(value: LongLike, min: number, max: number): number;
  static clamp(value: LongLike, min: LongLike, max: LongLike): long;
  static clamp(value: unknown, min: unknown, max: unknown): number | bigint {
    const method = 'Math.clamp';
    checkCount(arguments.length, 3, 3, method);
    if (!picksIntegers(value, min, max)) return clampFloating(value, min, max, formatOf(value, min, max), method);
    const clamped = clampLong(value, min, max, method);
    return picksInt(min) && picksInt(max) ? Number(clamped) : clamped;
  }

  static clamp$float$float$float(value: number, min: number, max: number): number {
    return clampFloating(value, min, max, FLOAT, 'Math.clamp$float$float$float');
  }

  static signum(value: number): number {
    return onFloating('Math.signum', arguments.length, value, host.sign);
  }

  /** A NaN counts as positive, since JavaScript does not keep its sign. */
  static copySign(magnitude: number, sign: number): number {
    const method = 'Math.copySign';
    checkCount(arguments.length, 2, 2, method);
    const format = formatOf(magnitude, sign);
    return floats.copySign(floatingArg(magnitude, format, method), floatingArg(sign, format, method));
  }

  // Integer arithmetic that throws ArithmeticException on overflow

  static addExact(x: number, y: number): number;
  static addExact(x: LongLike, y: LongLike): long;
  static addExact(x: unknown, y: unknown): number | bigint {
    return onIntegers('Math.addExact', arguments.length, x, y, exact.addInt, exact.addLong);
  }

  static subtractExact(x: number, y: number): number;
  static subtractExact(x: LongLike, y: LongLike): long;
  static subtractExact(x: unknown, y: unknown): number | bigint {
    return onIntegers('Math.subtractExact', arguments.length, x, y, exact.subtractInt, exact.subtractLong);
  }

  static multiplyExact(x: number, y: number): number;
  static multiplyExact(x: LongLike, y: LongLike): long;
  static multiplyExact(x: unknown, y: unknown): number | bigint {
    return onIntegers('Math.multiplyExact', arguments.length, x, y, exact.multiplyInt, exact.multiplyLong);
  }

  static divideExact(x: number, y: number): number;
  static divideExact(x: LongLike, y: LongLike): long;
  static divideExact(x: unknown, y: unknown): number | bigint {
    return onIntegers('Math.divideExact', arguments.length, x, y, exact.divideInt, exact.divideLong);
  }

  static floorDivExact(x: number, y: number): number;
  static floorDivExact(x: LongLike, y: LongLike): long;
  static floorDivExact(x: unknown, y: unknown): number | bigint {
    return onIntegers('Math.floorDivExact', arguments.length, x, y, exact.floorDivInt, exact.floorDivLong);
  }

  static ceilDivExact(x: number, y: number): number;
  static ceilDivExact(x: LongLike, y: LongLike): long;
  static ceilDivExact(x: unknown, y: unknown): number | bigint {
    return onIntegers('Math.ceilDivExact', arguments.length, x, y, exact.ceilDivInt, exact.ceilDivLong);
  }

  static incrementExact(value: number): number;
  static incrementExact(value: LongLike): long;
  static incrementExact(value: unknown): number | bigint {
    return onInteger('Math.incrementExact', arguments.length, value, exact.incrementInt, exact.incrementLong);
  }

  static decrementExact(value: number): number;
  static decrementExact(value: LongLike): long;
  static decrementExact(value: unknown): number | bigint {
    return onInteger('Math.decrementExact', arguments.length, value, exact.decrementInt, exact.decrementLong);
  }

  static negateExact(value: number): number;
  static negateExact(value: LongLike): long;
  static negateExact(value: unknown): number | bigint {
    return onInteger('Math.negateExact', arguments.length, value, exact.negateInt, exact.negateLong);
  }

  static absExact(value: number): number;
  static absExact(value: LongLike): long;
  static absExact(value: unknown): number | bigint {
    return onInteger('Math.absExact', arguments.length, value, exact.absInt, exact.absLong);
  }

  static toIntExact(value: LongLike): number {
    return exact.toInt(Number(longArg(value, 'Math.toIntExact')));
  }

  /** Reads each argument as unsigned in its own width, so an `int` `y` of -1 is 2^32 - 1 beside a `long` too. */
  static unsignedMultiplyExact(x: number, y: number): number;
  static unsignedMultiplyExact(x: LongLike, y: LongLike): long;
  static unsignedMultiplyExact(x: unknown, y: unknown): number | bigint {
    const onLongs = picksInt(y) ? exact.unsignedMultiplyLongByInt : exact.unsignedMultiplyLong;
    return onIntegers('Math.unsignedMultiplyExact', arguments.length, x, y, exact.unsignedMultiplyInt, onLongs);
  }

  static powExact(base: number, exponent: number): number;
  static powExact(base: LongLike, exponent: number): long;
  static powExact(base: unknown, exponent: number): number | bigint {
    const method = 'Math.powExact';
    checkCount(arguments.length, 2, 2, method);
    return picksInt(base)
      ? exact.powInt(intArg(base, method), intArg(exponent, method))
      : exact.powLong(longArg(base, method), intArg(exponent, method));
  }

  static unsignedPowExact(base: number, exponent: number): number;
  static unsignedPowExact(base: LongLike, exponent: number): long;
  static unsignedPowExact(base: unknown, exponent: number): number | bigint {
    const method = 'Math.unsignedPowExact';
    checkCount(arguments.length, 2, 2, method);
    return picksInt(base)
      ? exact.unsignedPowInt(intArg(base, method), intArg(exponent, method))
      : exact.unsignedPowLong(longArg(base, method), intArg(exponent, method));
  }

  // Wide products and rounded quotients

  /** The whole product of two `int`s. */
  static multiplyFull(x: number, y: number): long {
    const method = 'Math.multiplyFull';
    return BigInt(intArg(x, method)) * BigInt(intArg(y, method));
  }

  /** The upper 64 bits of the 128-bit product. */
  static multiplyHigh(x: LongLike, y: LongLike): long {
    const method = 'Math.multiplyHigh';
    return (longArg(x, method) * longArg(y, method)) >> 64n;
  }

  static unsignedMultiplyHigh(x: LongLike, y: LongLike): long {
    const method = 'Math.unsignedMultiplyHigh';
    return BigInt.asIntN(64, (exact.unsigned(longArg(x, method)) * exact.unsigned(longArg(y, method))) >> 64n);
  }

  /** The quotient, rounded down. */
  static floorDiv(x: number, y: number): number;
  static floorDiv(x: LongLike, y: LongLike): long;
  static floorDiv(x: unknown, y: unknown): number | bigint {
    return onIntegers('Math.floorDiv', arguments.length, x, y, division.floorDivInt, division.floorDivLong);
  }

  /** What `floorDiv` leaves, with the divisor's sign. An `int` divisor gives an `int`. */
  static floorMod(x: LongLike, y: number): number;
  static floorMod(x: LongLike, y: LongLike): long;
  static floorMod(x: unknown, y: unknown): number | bigint {
    const rest = onIntegers('Math.floorMod', arguments.length, x, y, division.floorModInt, division.floorModLong);
    return picksInt(y) ? Number(rest) : rest;
  }

  /** The quotient, rounded up. */
  static ceilDiv(x: number, y: number): number;
  static ceilDiv(x: LongLike, y: LongLike): long;
  static ceilDiv(x: unknown, y: unknown): number | bigint {
    return onIntegers('Math.ceilDiv', arguments.length, x, y, division.ceilDivInt, division.ceilDivLong);
  }

  /** What `ceilDiv` leaves, with the sign opposite to the divisor's. An `int` divisor gives an `int`. */
  static ceilMod(x: LongLike, y: number): number;
  static ceilMod(x: LongLike, y: LongLike): long;
  static ceilMod(x: unknown, y: unknown): number | bigint {
    const rest = onIntegers('Math.ceilMod', arguments.length, x, y, division.ceilModInt, division.ceilModLong);
    return picksInt(y) ? Number(rest) : rest;
  }

  // Floating-point functions that give the JDK's bits

  static floor(value: number): number {
    return host.floor(doubleArg(value, 'Math.floor'));
  }

  static ceil(value: number): number {
    return host.ceil(doubleArg(value, 'Math.ceil'));
  }

  /** The nearest integer, with ties to even. */
  static rint(value: number): number {
    return floats.rint(doubleArg(value, 'Math.rint'));
  }

  /** The nearest `long`, with ties toward positive infinity. NaN gives 0. */
  static round(value: number): long;
  static round(value: unknown): number | bigint {
    const method = 'Math.round';
    checkCount(arguments.length, 1, 1, method);
    return picksFloat(value)
      ? doubleToInt(host.round(floatArg(value, method)))
      : doubleToLong(host.round(doubleArg(value, method)));
  }

  /** The nearest `int`. */
  static round$float(value: number): number {
    return doubleToInt(host.round(floatArg(value, 'Math.round$float')));
  }

  static sqrt(value: number): number {
    return host.sqrt(doubleArg(value, 'Math.sqrt'));
  }

  /** What is left after taking the nearest multiple of `divisor`. */
  static IEEEremainder(dividend: number, divisor: number): number {
    const method = 'Math.IEEEremainder';
    checkCount(arguments.length, 2, 2, method);
    return floats.ieeeRemainder(doubleArg(dividend, method), doubleArg(divisor, method));
  }

  /** a × b + c, rounded once. */
  static fma(a: number, b: number, c: number): number {
    const method = 'Math.fma';
    checkCount(arguments.length, 3, 3, method);
    const format = formatOf(a, b, c);
    return floats.fma(
      floatingArg(a, format, method),
      floatingArg(b, format, method),
      floatingArg(c, format, method),
      format,
    );
  }

  static fma$float$float$float(a: number, b: number, c: number): number {
    const method = 'Math.fma$float$float$float';
    return floats.fma(floatArg(a, method), floatArg(b, method), floatArg(c, method), FLOAT);
  }

  /** `value` × 2^exponent. */
  static scalb(value: number, exponent: number): number {
    const method = 'Math.scalb';
    checkCount(arguments.length, 2, 2, method);
    const format = formatOf(value);
    return floats.narrow(floats.scalb(floatingArg(value, format, method), intArg(exponent, method)), format);
  }

  static scalb$float$int(value: number, exponent: number): number {
    const method = 'Math.scalb$float$int';
    return host.fround(floats.scalb(floatArg(value, method), intArg(exponent, method)));
  }

  static getExponent(value: number): number {
    return onFloating('Math.getExponent', arguments.length, value, floats.getExponent);
  }

  static getExponent$float(value: number): number {
    return floats.getExponent(floatArg(value, 'Math.getExponent$float'), FLOAT);
  }

  /** The gap between a value's magnitude and the next larger one. */
  static ulp(value: number): number {
    return onFloating('Math.ulp', arguments.length, value, floats.ulp);
  }

  static ulp$float(value: number): number {
    return floats.ulp(floatArg(value, 'Math.ulp$float'), FLOAT);
  }

  static nextUp(value: number): number {
    return onFloating('Math.nextUp', arguments.length, value, floats.nextUp);
  }

  static nextUp$float(value: number): number {
    return floats.nextUp(floatArg(value, 'Math.nextUp$float'), FLOAT);
  }

  static nextDown(value: number): number {
    return onFloating('Math.nextDown', arguments.length, value, floats.nextDown);
  }

  static nextDown$float(value: number): number {
    return floats.nextDown(floatArg(value, 'Math.nextDown$float'), FLOAT);
  }

  static nextAfter(start: number, direction: number): number {
    const method = 'Math.nextAfter';
    checkCount(arguments.length, 2, 2, method);
    const format = formatOf(start);
    return floats.nextAfter(floatingArg(start, format, method), doubleArg(direction, method), format);
  }

  static nextAfter$float$double(start: number, direction: number): number {
    const method = 'Math.nextAfter$float$double';
    return floats.nextAfter(floatArg(start, method), doubleArg(direction, method), FLOAT);
  }

  static hypot(x: number, y: number): number {
    const method = 'Math.hypot';
    checkCount(arguments.length, 2, 2, method);
    return hypot(doubleArg(x, method), doubleArg(y, method));
  }

  static toRadians(degrees: number): number {
    return doubleArg(degrees, 'Math.toRadians') * (host.PI / 180);
  }

  static toDegrees(radians: number): number {
    return doubleArg(radians, 'Math.toDegrees') * (180 / host.PI);
  }

  // Functions whose last bit can differ from the JDK's

  static sin(value: number): number {
    return host.sin(doubleArg(value, 'Math.sin'));
  }

  static cos(value: number): number {
    return host.cos(doubleArg(value, 'Math.cos'));
  }

  static tan(value: number): number {
    return host.tan(doubleArg(value, 'Math.tan'));
  }

  static asin(value: number): number {
    return host.asin(doubleArg(value, 'Math.asin'));
  }

  static acos(value: number): number {
    return host.acos(doubleArg(value, 'Math.acos'));
  }

  static atan(value: number): number {
    return host.atan(doubleArg(value, 'Math.atan'));
  }

  static atan2(y: number, x: number): number {
    const method = 'Math.atan2';
    checkCount(arguments.length, 2, 2, method);
    return host.atan2(doubleArg(y, method), doubleArg(x, method));
  }

  static sinh(value: number): number {
    return host.sinh(doubleArg(value, 'Math.sinh'));
  }

  static cosh(value: number): number {
    return host.cosh(doubleArg(value, 'Math.cosh'));
  }

  static tanh(value: number): number {
    return host.tanh(doubleArg(value, 'Math.tanh'));
  }

  static exp(value: number): number {
    return host.exp(doubleArg(value, 'Math.exp'));
  }

  static expm1(value: number): number {
    return host.expm1(doubleArg(value, 'Math.expm1'));
  }

  static log(value: number): number {
    return host.log(doubleArg(value, 'Math.log'));
  }

  static log1p(value: number): number {
    return host.log1p(doubleArg(value, 'Math.log1p'));
  }

  static log10(value: number): number {
    return log10(doubleArg(value, 'Math.log10'));
  }

  static cbrt(value: number): number {
    return host.cbrt(doubleArg(value, 'Math.cbrt'));
  }

  static pow(base: number, exponent: number): number {
    const method = 'Math.pow';
    checkCount(arguments.length, 2, 2, method);
    return pow(doubleArg(base, method), doubleArg(exponent, method));
  }

  /** From the engine's generator. Use `java.util.Random` for a sequence that can be repeated. */
  static random(): number {
    return host.random();
  }
}
