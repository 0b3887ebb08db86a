// DecimalFormat.parse returns a Long or a Double, whose static members would add a third to its size. A bundle that
// does not import the class gets a box without those. Node always loads the class: see scripts/deferred-parts.js.
import { compareFloating } from '../../../internal/floatArithmetic';
import { doubleToString } from '../../../internal/floatText';
import { doubleHash } from '../../../internal/ieeeBits';
import { hash } from '../../../internal/longBits';
import { longToFloat } from '../../../internal/longToFloat';
import type { long } from '../../../internal/types';
import { lowWordOf } from '../../../internal/words';
import { Number as JavaNumber } from '../../Number';
import { COMPARABLE, declareClass } from '../classes/classInfo';
import { compareValues } from '../classes/comparison';
import { boxedValue, comparedValue, declareBox, loadedBoxes } from './boxes';
import { FloatingBox, isNumber } from './FloatingBox';

const LONG = 'java.lang.Long';
const DOUBLE = 'java.lang.Double';

const isLong = (value: unknown): value is bigint => typeof value === 'bigint';

class LightLong extends JavaNumber {
  static {
    declareClass(this, LONG, COMPARABLE);
    declareBox(this);
  }

  readonly javalib = 'Long';

  constructor(private readonly value: bigint) {
    super();
  }

  intValue(): number {
    return lowWordOf(this.value);
  }

  longValue(): long {
    return this.value;
  }

  floatValue(): number {
    return longToFloat(this.value);
  }

  doubleValue(): number {
    return Number(this.value);
  }

  compareTo(other: unknown): number {
    return compareValues(this.value, comparedValue(other, LONG, isLong));
  }

  override equals(other: unknown): boolean {
    return boxedValue(other, LONG, isLong) === this.value;
  }

  override hashCode(): number {
    return hash(this.value);
  }

  override toString(): string {
    return `${this.value}`;
  }

  toJSON(): string {
    return `${this.value}`;
  }
}

class LightDouble extends FloatingBox {
  static {
    declareClass(this, DOUBLE, COMPARABLE);
  }

  readonly javalib = 'Double';

  static of(value: number): LightDouble {
    return new LightDouble(value);
  }

  compareTo(other: unknown): number {
    return compareFloating(this.value, comparedValue(other, DOUBLE, isNumber));
  }

  override equals(other: unknown): boolean {
    return Object.is(boxedValue(other, DOUBLE, isNumber), this.value);
  }

  override hashCode(): number {
    return doubleHash(this.value);
  }

  override toString(): string {
    return doubleToString(this.value);
  }
}

export const boxedNumber = (value: number | bigint): JavaNumber =>
  isLong(value)
    ? (loadedBoxes.Long?.valueOf(value) ?? new LightLong(value))
    : (loadedBoxes.Double?.valueOf(value) ?? LightDouble.of(value));
