import { badContextText, negativePrecision } from '../internal/messages/math';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { checkCount, intArg } from '../lang/support/arguments/arguments';
import { declareClass, isInstanceOf, SERIALIZABLE } from '../lang/support/classes/classInfo';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { RoundingMode } from './RoundingMode';
import { HALF_EVEN, HALF_UP } from './support/decimal/modes';
import { exactly } from './support/integer/binary';
import { parseBigInteger } from './support/integer/text';
import { modeArg } from './support/modeArgument';

const NAME = 'java.math.MathContext';
const METHOD = 'new MathContext';

function parse(text: string): [precision: number, mode: RoundingMode] {
  const [, precision, mode] = /^precision=([^ ]*) roundingMode=(.*)$/s.exec(text) ?? [];
  try {
    // Integer's parser reads the same syntax, but would add to every bundle that has BigDecimal.
    return [Number(exactly(parseBigInteger(precision, 10), 32, 'int')), RoundingMode.valueOf(mode)];
  } catch {
    throw new IllegalArgumentException(badContextText);
  }
}

/**
 * How many significant digits a result keeps, and how it is rounded to them. A precision of 0 keeps them all.
 *
 * @example
 * new BigDecimal('2').divide(new BigDecimal('3'), new MathContext(4, RoundingMode.DOWN)).toString(); // '0.6666'
 */
export class MathContext extends JavaObject {
  static {
    declareClass(this, NAME, SERIALIZABLE);
  }

  static readonly UNLIMITED: MathContext = new MathContext(0, HALF_UP);
  static readonly DECIMAL32: MathContext = new MathContext(7, HALF_EVEN);
  static readonly DECIMAL64: MathContext = new MathContext(16, HALF_EVEN);
  static readonly DECIMAL128: MathContext = new MathContext(34, HALF_EVEN);

  /** @internal */
  declare readonly precision: number;
  /** @internal The rounding mode's ordinal. */
  declare readonly mode: number;

  /** The rounding mode is HALF_UP unless given. */
  constructor(precision: number, roundingMode?: RoundingMode | number);
  /** From what `toString` prints. */
  constructor(text: string);
  constructor(...args: unknown[]) {
    super();
    checkCount(args.length, 1, 2, METHOD);
    const settings = args.length === 2 ? args : typeof args[0] === 'string' ? parse(args[0]) : [args[0], HALF_UP];
    this.precision = intArg(settings[0], METHOD);
    if (this.precision < 0) throw new IllegalArgumentException(negativePrecision);
    this.mode = modeArg(settings[1], METHOD);
  }

  getPrecision(): number {
    return this.precision;
  }

  getRoundingMode(): RoundingMode {
    return RoundingMode.valueOf(this.mode);
  }

  override equals(other: unknown): boolean {
    return isInstanceOf(other, NAME) && `${other}` === `${this}`;
  }

  /** Java's differs from run to run, as an enum's does. */
  override hashCode(): number {
    return (this.precision << 3) | this.mode;
  }

  override toString(): string {
    return `precision=${this.precision} roundingMode=${RoundingMode.valueOf(this.mode)}`;
  }

  toJSON(): string {
    return this.toString();
  }
}
