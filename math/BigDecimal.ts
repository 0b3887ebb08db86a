import { EXACT_POWERS } from '../internal/powersOfTen';
import type { CharArrayLike, long, LongLike } from '../internal/types';
import { lowWordOf } from '../internal/words';
import type { Comparable } from '../lang/Comparable';
import { Number as JavaNumber } from '../lang/Number';
import {
  badCount,
  checkCount,
  doubleArg,
  intArg,
  isInt,
  isLongNumber,
  longArg,
  unbox,
} from '../lang/support/arguments/arguments';
import { COMPARABLE, declareClass, isInstanceOf } from '../lang/support/classes/classInfo';
import { BigInteger } from './BigInteger';
import type { MathContext } from './MathContext';
import type { RoundingMode } from './RoundingMode';
import { absolute, compare, movePointLeft } from './support/decimal/arithmetic';
import { decimalFrom, decimalFromOne } from './support/decimal/construction';
import { contextArg, isContext, optionalContext } from './support/contextArgument';
import { fromDoubleText, hashOfDecimal, toDouble, toExactInteger, toFloat, toLong } from './support/decimal/conversion';
import {
  divideExactly,
  divideRounded,
  divideToIntegral,
  divideToScale,
  remainderAfter,
} from './support/decimal/division';
import { toLocaleText } from './support/decimal/localeText';
import { nearestOf, precisionOf } from './support/decimal/magnitude';
import * as modes from './support/decimal/modes';
import { atScale, comparand, NAME, operand, product, sum } from './support/decimal/operands';
import { power, powerRounded, squareRoot } from './support/decimal/powers';
import { toEngineering, toPlain, toScientific } from './support/decimal/printing';
import { divideNumbers } from './support/decimal/quotients';
import {
  compact,
  decimal,
  EXACT,
  instance,
  Instance,
  isSafe,
  isSmall,
  isZero,
  LargeInstance,
  negated,
  order,
  toBig,
  type Context,
  type Unscaled,
} from './support/decimal/representation';
import { rescale, round, roundBigInt, stripZeros } from './support/decimal/rounding';
import { modeArg } from './support/modeArgument';

function rounded(value: BigDecimal, context: Context): BigDecimal {
  const { unscaled, places } = value;
  if (context.precision === 0) return value;
  if (typeof unscaled === 'number') return round(unscaled, places, context);
  return roundBigInt(unscaled, nearestOf(value), places, context);
}

/**
 * An immutable decimal: an integer of any size, and a scale that says how many of its digits follow the point.
 * Arithmetic is exact unless it is given a scale or a MathContext to round to.
 *
 * @example
 * new BigDecimal('19.99').multiply(new BigDecimal('0.19')).setScale(2, RoundingMode.HALF_EVEN).toString(); // '3.80'
 */
export class BigDecimal extends JavaNumber implements Comparable<BigDecimal> {
  static {
    declareClass(this, NAME, COMPARABLE);
    Instance.prototype = LargeInstance.prototype = this.prototype;
  }

  static readonly ZERO: BigDecimal = decimal(0, 0);
  static readonly ONE: BigDecimal = decimal(1, 0);
  static readonly TWO: BigDecimal = decimal(2, 0);
  static readonly TEN: BigDecimal = decimal(10, 0);

  static readonly ROUND_UP: number = modes.UP;
  static readonly ROUND_DOWN: number = modes.DOWN;
  static readonly ROUND_CEILING: number = modes.CEILING;
  static readonly ROUND_FLOOR: number = modes.FLOOR;
  static readonly ROUND_HALF_UP: number = modes.HALF_UP;
  static readonly ROUND_HALF_DOWN: number = modes.HALF_DOWN;
  static readonly ROUND_HALF_EVEN: number = modes.HALF_EVEN;
  static readonly ROUND_UNNECESSARY: number = modes.UNNECESSARY;

  /** @internal */
  declare readonly unscaled: Unscaled;
  /** @internal The scale. */
  declare readonly places: number;
  /** @internal Present if `unscaled` is a bigint. */
  declare readonly $isLarge?: true;

  /** From text such as `-1.50` or `2E+3`, keeping its scale. Blanks and separators are a NumberFormatException. */
  constructor(text: string | CharArrayLike, context?: MathContext);
  constructor(chars: CharArrayLike, offset: number, length: number, context?: MathContext);
  /** The exact value of a number, so `0.1` gives 55 digits; `valueOf(0.1)` gives `0.1`. */
  constructor(value: number | bigint | BigInteger, context?: MathContext);
  constructor(unscaled: bigint | BigInteger, scale: number, context?: MathContext);
  constructor(first: unknown, second?: unknown, third?: unknown, fourth?: unknown) {
    const count = arguments.length;
    const value = count === 1 ? decimalFromOne(first) : decimalFrom(count, first, second, third, fourth);
    // Plain instances have just two shapes, one for each type of unscaled value, which keeps every call site fast.
    if (new.target === BigDecimal) return value;
    super();
    this.unscaled = value.unscaled;
    this.places = value.places;
    if (value.$isLarge) this.$isLarge = true;
  }

  /** An integer at scale 0. Any other number is read from the text that Java prints for it. */
  static override valueOf(value: number | bigint): BigDecimal;
  /** unscaled × 10^-scale. */
  static override valueOf(unscaled: LongLike, scale: number): BigDecimal;
  static override valueOf(value: unknown, scale?: number): BigDecimal {
    const method = 'BigDecimal.valueOf';
    checkCount(arguments.length, 1, 2, method);
    const places = arguments.length === 1 ? 0 : intArg(scale, method);
    if (Number.isSafeInteger(value)) return new Instance((value as number) + 0, places);
    const isFloating =
      typeof value === 'number'
        ? !isLongNumber(value)
        : isInstanceOf(value, 'java.lang.Double') || isInstanceOf(value, 'java.lang.Float');
    if (arguments.length === 1 && isFloating) return fromDoubleText(unbox(value) as number);
    return instance(compact(longArg(value, method)), places);
  }

  /** Java's `valueOf(double)` for whole numbers too: 5 gives `5.0`. */
  static valueOf$double(value: number): BigDecimal {
    return fromDoubleText(doubleArg(value, 'BigDecimal.valueOf'));
  }

  add(augend: BigDecimal, context?: MathContext): BigDecimal {
    if (arguments.length === 1 && augend instanceof BigDecimal && this.places === augend.places) {
      const a = this.unscaled;
      const b = augend.unscaled;
      if (typeof a === 'number' && typeof b === 'number' && isSafe(a + b)) return new Instance(a + b, this.places);
    }
    return sum(this, augend, 1, arguments.length, context);
  }

  subtract(subtrahend: BigDecimal, context?: MathContext): BigDecimal {
    return sum(this, subtrahend, -1, arguments.length, context);
  }

  multiply(multiplicand: BigDecimal, context?: MathContext): BigDecimal {
    if (arguments.length === 1 && multiplicand instanceof BigDecimal) {
      const a = this.unscaled;
      const b = multiplicand.unscaled;
      const places = this.places + multiplicand.places;
      if (typeof a === 'number' && typeof b === 'number' && isSafe(a * b) && (places | 0) === places) {
        // Adding zero turns -0 into 0.
        return new Instance(a * b + 0, places);
      }
    }
    return product(this, multiplicand, arguments.length, context);
  }

  /** Exact, or to the context's precision. An exact quotient that has no end is an ArithmeticException. */
  divide(divisor: BigDecimal, context?: MathContext): BigDecimal;
  /** At this value's scale. */
  divide(divisor: BigDecimal, roundingMode: RoundingMode | number): BigDecimal;
  divide(divisor: BigDecimal, scale: number, roundingMode: RoundingMode | number): BigDecimal;
  divide(divisor: BigDecimal, second?: unknown, third?: unknown): BigDecimal {
    const method = 'BigDecimal.divide';
    checkCount(arguments.length, 1, 3, method);
    if (arguments.length === 1) return divideExactly(this, operand(divisor, method));
    if (arguments.length === 2 && isContext(second)) {
      return divideRounded(this, operand(divisor, method), contextArg(second, method));
    }
    const mode = modeArg(arguments.length === 2 ? second : third, method);
    return divideToScale(
      this,
      operand(divisor, method),
      arguments.length === 2 ? this.places : intArg(second, method),
      mode,
    );
  }

  /** The quotient's whole part. It must fit the context's precision, if one is given. */
  divideToIntegralValue(divisor: BigDecimal, context?: MathContext): BigDecimal {
    const method = 'BigDecimal.divideToIntegralValue';
    return divideToIntegral(
      this,
      operand(divisor, method),
      optionalContext(arguments.length, 1, context, method).precision,
    );
  }

  /** Has the sign of this value. */
  remainder(divisor: BigDecimal, context?: MathContext): BigDecimal {
    const method = 'BigDecimal.remainder';
    const by = operand(divisor, method);
    const { precision } = optionalContext(arguments.length, 1, context, method);
    return remainderAfter(this, by, divideToIntegral(this, by, precision));
  }

  divideAndRemainder(divisor: BigDecimal, context?: MathContext): [BigDecimal, BigDecimal] {
    const method = 'BigDecimal.divideAndRemainder';
    const by = operand(divisor, method);
    const quotient = divideToIntegral(this, by, optionalContext(arguments.length, 1, context, method).precision);
    return [quotient, remainderAfter(this, by, quotient)];
  }

  sqrt(context: MathContext): BigDecimal {
    // Java answers for zero, and refuses a negative value, without looking at the context.
    return squareRoot(this, context == null && this.signum() <= 0 ? EXACT : contextArg(context, 'BigDecimal.sqrt'));
  }

  /** A negative exponent needs a context. */
  pow(exponent: number, context?: MathContext): BigDecimal {
    const method = 'BigDecimal.pow';
    const times = intArg(exponent, method);
    return arguments.length === 1
      ? power(this, times)
      : powerRounded(this, times, optionalContext(arguments.length, 1, context, method));
  }

  abs(context?: MathContext): BigDecimal {
    if (arguments.length !== 0)
      return rounded(absolute(this), optionalContext(arguments.length, 0, context, 'BigDecimal.abs'));
    if (isSmall(this)) return this.unscaled < 0 ? new Instance(-this.unscaled, this.places) : this;
    return this.unscaled < 0n ? new LargeInstance(-(this.unscaled as bigint), this.places) : this;
  }

  negate(context?: MathContext): BigDecimal {
    if (arguments.length === 0)
      return isSmall(this)
        ? new Instance(0 - this.unscaled, this.places)
        : new LargeInstance(-(this.unscaled as bigint), this.places);
    return round(
      negated(this.unscaled),
      this.places,
      optionalContext(arguments.length, 0, context, 'BigDecimal.negate'),
    );
  }

  plus(context?: MathContext): BigDecimal {
    return rounded(this, optionalContext(arguments.length, 0, context, 'BigDecimal.plus'));
  }

  /** To a number of significant digits. For a number of places, use `setScale`. */
  round(context: MathContext): BigDecimal {
    return rounded(this, contextArg(context, 'BigDecimal.round'));
  }

  /** To a number of places. Without a rounding mode, losing a digit is an ArithmeticException. */
  setScale(newScale: number, roundingMode?: RoundingMode | number): BigDecimal {
    const { unscaled } = this;
    if (arguments.length === 2 && typeof unscaled === 'number' && isInt(newScale)) {
      const dropped = this.places - newScale;
      if (dropped >= 0 && dropped <= 22) {
        return new Instance(
          divideNumbers(unscaled, EXACT_POWERS[dropped], modeArg(roundingMode, 'BigDecimal.setScale')),
          newScale | 0,
        );
      }
    }
    return atScale(this, newScale, arguments.length, roundingMode);
  }

  movePointLeft(places: number): BigDecimal {
    return movePointLeft(this, intArg(places, 'BigDecimal.movePointLeft'));
  }

  movePointRight(places: number): BigDecimal {
    return movePointLeft(this, -intArg(places, 'BigDecimal.movePointRight'));
  }

  /** Changes only the scale, which may become negative. */
  scaleByPowerOfTen(exponent: number): BigDecimal {
    return decimal(this.unscaled, this.places - intArg(exponent, 'BigDecimal.scaleByPowerOfTen'));
  }

  /** `600.00` becomes `6E+2`; print it with `toPlainString`. */
  stripTrailingZeros(): BigDecimal {
    return isZero(this.unscaled) ? BigDecimal.ZERO : stripZeros(this.unscaled, this.places, -Infinity);
  }

  signum(): number {
    return isSmall(this) ? order(this.unscaled, 0) : this.unscaled < 0n ? -1 : 1;
  }

  scale(): number {
    return this.places;
  }

  /** The number of digits in the unscaled value. */
  precision(): number {
    return precisionOf(this);
  }

  unscaledValue(): BigInteger {
    return new BigInteger(toBig(this.unscaled));
  }

  /** One unit in the last place. */
  ulp(): BigDecimal {
    return decimal(1, this.places);
  }

  /** By value alone: `2.0` and `2.00` give 0. */
  compareTo(other: BigDecimal): number {
    if (!(other instanceof BigDecimal)) return compare(this, comparand(other));
    return this.places === other.places && isSmall(this) && isSmall(other)
      ? order(this.unscaled, other.unscaled)
      : compare(this, other);
  }

  /** By value and scale: `2.0` does not equal `2.00`. */
  override equals(other: unknown): boolean {
    if (other == null) return false;
    // Reading a field first tells V8 the shape, and `instanceof` then need not walk the prototypes.
    const hasSameScale = this.places === (other as BigDecimal).places;
    if (other instanceof BigDecimal) return hasSameScale && this.unscaled === other.unscaled;
    return isInstanceOf(other, NAME) && `${other}` === `${this}`;
  }

  min(other: BigDecimal): BigDecimal {
    checkCount(arguments.length, 1, 1, 'BigDecimal.min');
    const value = operand(other, 'BigDecimal.min');
    return compare(this, value) <= 0 ? this : value;
  }

  max(other: BigDecimal): BigDecimal {
    checkCount(arguments.length, 1, 1, 'BigDecimal.max');
    const value = operand(other, 'BigDecimal.max');
    return compare(this, value) >= 0 ? this : value;
  }

  override hashCode(): number {
    return hashOfDecimal(this);
  }

  /** With an exponent where needed. The constructor reads it back with the same value and scale. */
  override toString(): string {
    if (arguments.length !== 0) throw badCount(arguments.length, 'BigDecimal.toString', '0');
    return toScientific(this);
  }

  /** Like `toString`, with an exponent that is a multiple of three. */
  toEngineeringString(): string {
    return toEngineering(this);
  }

  /** Never with an exponent. */
  toPlainString(): string {
    return toPlain(this);
  }

  /** Intl's text for the exact value, rounded as the options say: to three places unless they say more. */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string {
    return toLocaleText(this, locales, options);
  }

  /** What node-postgres sends for a query parameter. */
  toPostgres(): string {
    return toPlain(this);
  }

  /** What mysql2 puts into a query's text. */
  toSqlString(): string {
    return toPlain(this);
  }

  /** A string, since a JSON number would lose digits and the scale. */
  toJSON(): string {
    return toScientific(this);
  }

  /** Drops the fraction. */
  toBigInteger(): BigInteger {
    return rescale(this, 0, modes.DOWN).unscaledValue();
  }

  toBigIntegerExact(): BigInteger {
    return rescale(this, 0, modes.UNNECESSARY).unscaledValue();
  }

  /** The value as a native `bigint`. A fraction is an ArithmeticException. */
  toBigInt(): bigint {
    return toBig(rescale(this, 0, modes.UNNECESSARY).unscaled);
  }

  intValue(): number {
    return lowWordOf(toLong(this));
  }

  longValue(): long {
    return toLong(this);
  }

  floatValue(): number {
    return toFloat(this);
  }

  doubleValue(): number {
    return toDouble(this);
  }

  longValueExact(): long {
    return toExactInteger(this, 64);
  }

  intValueExact(): number {
    return lowWordOf(toExactInteger(this, 32));
  }

  shortValueExact(): number {
    return lowWordOf(toExactInteger(this, 16));
  }

  byteValueExact(): number {
    return lowWordOf(toExactInteger(this, 8));
  }
}
