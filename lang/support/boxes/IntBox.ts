import type { long } from '../../../internal/types';
import { Number as JavaNumber } from '../../Number';
import { badCount } from '../arguments/arguments';
import { declareBox } from './boxes';

/** The instance methods that Integer, Short and Byte share. */
export abstract class IntBox extends JavaNumber {
  static {
    declareBox(this);
  }

  declare protected readonly value: number;

  protected constructor(value: number) {
    super();
    this.value = value;
  }

  intValue(): number {
    return this.value;
  }

  longValue(): long {
    return BigInt(this.value);
  }

  floatValue(): number {
    return Math.fround(this.value);
  }

  doubleValue(): number {
    return this.value;
  }

  override hashCode(): number {
    return this.value;
  }

  override toString(): string {
    // JavaScript's numbers take a radix here. Ignoring one would print digits that the caller misreads.
    if (arguments.length !== 0) throw badCount(arguments.length, `${this.getClass().getSimpleName()}#toString`, '0');
    return `${this.value}`;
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
