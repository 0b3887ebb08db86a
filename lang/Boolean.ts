import type { Class } from './Class';
import { ClassName } from './support/classes/ClassName';
import type { Comparable } from './Comparable';
import { booleanArg, nullableStringArg } from './support/arguments/arguments';
import { boxedValue, comparedValue, declareBox } from './support/boxes/boxes';
import { COMPARABLE, declareClass, SERIALIZABLE } from './support/classes/classInfo';
import { JavaObject } from './support/classes/JavaObject';
import { properties } from './support/boxes/properties';

const NAME = 'java.lang.Boolean';

const isBoolean = (value: unknown): value is boolean => typeof value === 'boolean';

const saysTrue = (text: string | null | undefined): boolean => /^true$/i.test(text ?? '');

/** Null picks the overload that takes a string. */
const booleanOrTextArg = (value: unknown, method: string): boolean =>
  value == null || typeof value === 'string' ? saysTrue(value) : booleanArg(value, method);

/** 1 or 0. The bit operators check both their arguments, where `&&` and `||` would skip one. */
const bitArg = (value: unknown, method: string): number => +booleanArg(value, method);

/** A boxed `boolean`. Like every object, `Boolean.FALSE` is truthy in JavaScript: test its `booleanValue()`. */
export class Boolean extends JavaObject implements Comparable<Boolean> {
  static {
    declareClass(this, NAME, COMPARABLE, SERIALIZABLE);
    declareBox(this);
  }

  static readonly TRUE: Boolean = new Boolean(true);
  static readonly FALSE: Boolean = new Boolean(false);
  static readonly TYPE: Class = ClassName.named('boolean', true);

  private readonly value: boolean;

  constructor(value: boolean | string | null) {
    super();
    this.value = booleanOrTextArg(value, 'new Boolean');
  }

  static override valueOf(value: boolean | string | null): Boolean {
    return booleanOrTextArg(value, 'Boolean.valueOf') ? Boolean.TRUE : Boolean.FALSE;
  }

  /** True for 'true' in any case, and false for all else. */
  static parseBoolean(text: string | null): boolean {
    return saysTrue(nullableStringArg(text, 'Boolean.parseBoolean'));
  }

  /** Parses the system property of this name. */
  static getBoolean(name: string | null): boolean {
    return saysTrue(properties.get(nullableStringArg(name, 'Boolean.getBoolean') ?? ''));
  }

  static override toString(value: boolean): string {
    return `${booleanArg(value, 'Boolean.toString')}`;
  }

  static hashCode(value: boolean): number {
    return booleanArg(value, 'Boolean.hashCode') ? 1231 : 1237;
  }

  static compare(x: boolean, y: boolean): number {
    return bitArg(x, 'Boolean.compare') - bitArg(y, 'Boolean.compare');
  }

  static logicalAnd(x: boolean, y: boolean): boolean {
    return (bitArg(x, 'Boolean.logicalAnd') & bitArg(y, 'Boolean.logicalAnd')) === 1;
  }

  static logicalOr(x: boolean, y: boolean): boolean {
    return (bitArg(x, 'Boolean.logicalOr') | bitArg(y, 'Boolean.logicalOr')) === 1;
  }

  static logicalXor(x: boolean, y: boolean): boolean {
    return bitArg(x, 'Boolean.logicalXor') !== bitArg(y, 'Boolean.logicalXor');
  }

  booleanValue(): boolean {
    return this.value;
  }

  compareTo(other: Boolean | boolean): number {
    return Boolean.compare(this.value, comparedValue(other, NAME, isBoolean));
  }

  override equals(other: unknown): boolean {
    return boxedValue(other, NAME, isBoolean) === this.value;
  }

  override hashCode(): number {
    return Boolean.hashCode(this.value);
  }

  override toString(): string {
    return `${this.value}`;
  }

  toJSON(): boolean {
    return this.value;
  }
}
