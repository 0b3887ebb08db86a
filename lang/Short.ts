import { reverseBytes } from '../internal/intBits';
import type { long } from '../internal/types';
import type { Class } from './Class';
import { ClassName } from './support/classes/ClassName';
import type { Comparable } from './Comparable';
import { checkCount, isInt, shortArg } from './support/arguments/arguments';
import { boxedValue, comparedValue } from './support/boxes/boxes';
import { COMPARABLE, declareClass } from './support/classes/classInfo';
import { IntBox } from './support/boxes/IntBox';
import { selectsText, sharedBox } from './support/boxes/integerBoxes';
import { decodeNarrow, fitsBits, parseNarrow } from './support/boxes/narrowText';

const NAME = 'java.lang.Short';
const cache: Short[] = [];

const isShort = (value: unknown): value is number => isInt(value) && fitsBits(value, Short.SIZE);

const valueFrom = (args: unknown[], method: string): number =>
  selectsText(args) ? parseNarrow(Short.SIZE, args, method) : shortArg(args[0], method);

/** The box of `short`, a signed 16-bit integer. */
export class Short extends IntBox implements Comparable<Short> {
  static {
    declareClass(this, NAME, COMPARABLE);
  }

  /** @internal A structured clone keeps this, for `revive`. */
  readonly javalib = 'Short';

  static readonly MIN_VALUE: number = -32768;
  static readonly MAX_VALUE: number = 32767;
  static readonly SIZE: number = 16;
  static readonly BYTES: number = 2;
  static readonly TYPE: Class = ClassName.named('short', true);

  constructor(value: number | string) {
    checkCount(arguments.length, 1, 1, 'new Short');
    super(valueFrom([value], 'new Short'));
  }

  static override valueOf(value: number | string): Short;
  static override valueOf(text: string, radix: number): Short;
  static override valueOf(...args: unknown[]): Short {
    return sharedBox(cache, Short, valueFrom(args, 'Short.valueOf'));
  }

  static parseShort(text: string, radix?: number): number;
  static parseShort(...args: unknown[]): number {
    return parseNarrow(Short.SIZE, args, 'Short.parseShort');
  }

  /** Reads decimal, hexadecimal after `0x` or `#`, or octal after `0`. */
  static decode(text: string): Short {
    return Short.valueOf(decodeNarrow(Short.SIZE, text, 'Short.decode'));
  }

  static override toString(value: number): string {
    checkCount(arguments.length, 1, 1, 'Short.toString');
    return `${shortArg(value, 'Short.toString')}`;
  }

  static toUnsignedInt(value: number): number {
    return shortArg(value, 'Short.toUnsignedInt') & 0xffff;
  }

  static toUnsignedLong(value: number): long {
    return BigInt(shortArg(value, 'Short.toUnsignedLong') & 0xffff);
  }

  static hashCode(value: number): number {
    return shortArg(value, 'Short.hashCode');
  }

  /** The difference of the two, as in Java. */
  static compare(a: number, b: number): number {
    return shortArg(a, 'Short.compare') - shortArg(b, 'Short.compare');
  }

  static compareUnsigned(a: number, b: number): number {
    return (shortArg(a, 'Short.compareUnsigned') & 0xffff) - (shortArg(b, 'Short.compareUnsigned') & 0xffff);
  }

  static reverseBytes(value: number): number {
    return reverseBytes(shortArg(value, 'Short.reverseBytes')) >> 16;
  }

  override equals(other: unknown): boolean {
    return boxedValue(other, NAME, isShort) === this.value;
  }

  compareTo(other: Short | number): number {
    return this.value - comparedValue(other, NAME, isShort);
  }
}
