import type { BinaryFormat } from '../../../internal/binaryRounding';
import { doubleToInt, doubleToLong } from '../../../internal/saturatingCasts';
import type { long } from '../../../internal/types';
import { Number as JavaNumber } from '../../Number';
import { checkCount, stringArg } from '../arguments/arguments';
import { declareBox } from './boxes';
import { selectsText } from './integerBoxes';
import { floatingArg } from '../arguments/numericOverloads';
import { parseFloating } from './parseFloating';

export const isNumber = (value: unknown): value is number => typeof value === 'number';

/** The value that the arguments of `valueOf` or of a constructor stand for. */
export function numberOrText(args: readonly unknown[], format: BinaryFormat, method: string): number {
  checkCount(args.length, 1, 1, method);
  return selectsText(args) ? parseFloating(stringArg(args[0], method), format) : floatingArg(args[0], format, method);
}

/** The instance methods that Double and Float share. */
export abstract class FloatingBox extends JavaNumber {
  static {
    declareBox(this);
  }

  protected constructor(protected readonly value: number) {
    super();
  }

  isNaN(): boolean {
    return Number.isNaN(this.value);
  }

  isInfinite(): boolean {
    return Math.abs(this.value) === Infinity;
  }

  intValue(): number {
    return doubleToInt(this.value);
  }

  longValue(): long {
    return doubleToLong(this.value);
  }

  floatValue(): number {
    return Math.fround(this.value);
  }

  doubleValue(): number {
    return this.value;
  }

  /** Intl's text. */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string {
    return this.value.toLocaleString(locales, options);
  }

  /** What node-postgres sends for a query parameter. */
  toPostgres(): string {
    return this.toString();
  }

  /** What mysql2 puts into a query's text. */
  toSqlString(): string {
    return this.toString();
  }

  toJSON(): number {
    return this.value;
  }
}
