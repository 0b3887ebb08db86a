import type { long } from '../internal/types';
import type { Class } from './Class';
import { ClassName } from './support/classes/ClassName';
import type { Comparable } from './Comparable';
import { checkCount, isInt, byteArg } from './support/arguments/arguments';
import { boxedValue, comparedValue } from './support/boxes/boxes';
import { COMPARABLE, declareClass } from './support/classes/classInfo';
import { IntBox } from './support/boxes/IntBox';
import { selectsText, sharedBox } from './support/boxes/integerBoxes';
import { decodeNarrow, fitsBits, parseNarrow } from './support/boxes/narrowText';

const NAME = 'java.lang.Byte';
const cache: Byte[] = [];

const isByte = (value: unknown): value is number => isInt(value) && fitsBits(value, Byte.SIZE);

const valueFrom = (args: unknown[], method: string): number =>
  selectsText(args) ? parseNarrow(Byte.SIZE, args, method) : byteArg(args[0], method);

/** The box of `byte`, a signed 8-bit integer. */
export class Byte extends IntBox implements Comparable<Byte> {
  static {
    declareClass(this, NAME, COMPARABLE);
  }

  /** @internal A structured clone keeps this, for `revive`. */
  readonly javalib = 'Byte';

  static readonly MIN_VALUE: number = -128;
  static readonly MAX_VALUE: number = 127;
  static readonly SIZE: number = 8;
  static readonly BYTES: number = 1;
  static readonly TYPE: Class = ClassName.named('byte', true);

  constructor(value: number | string) {
    checkCount(arguments.length, 1, 1, 'new Byte');
    super(valueFrom([value], 'new Byte'));
  }

  static override valueOf(value: number | string): Byte;
  static override valueOf(text: string, radix: number): Byte;
  static override valueOf(...args: unknown[]): Byte {
    return sharedBox(cache, Byte, valueFrom(args, 'Byte.valueOf'));
  }

  static parseByte(text: string, radix?: number): number;
  static parseByte(...args: unknown[]): number {
    return parseNarrow(Byte.SIZE, args, 'Byte.parseByte');
  }

  /** Reads decimal, hexadecimal after `0x` or `#`, or octal after `0`. */
  static decode(text: string): Byte {
    return Byte.valueOf(decodeNarrow(Byte.SIZE, text, 'Byte.decode'));
  }

  static override toString(value: number): string {
    checkCount(arguments.length, 1, 1, 'Byte.toString');
    return `${byteArg(value, 'Byte.toString')}`;
  }

  static toUnsignedInt(value: number): number {
    return byteArg(value, 'Byte.toUnsignedInt') & 0xff;
  }

  static toUnsignedLong(value: number): long {
    return BigInt(byteArg(value, 'Byte.toUnsignedLong') & 0xff);
  }

  static hashCode(value: number): number {
    return byteArg(value, 'Byte.hashCode');
  }

  /** The difference of the two, as in Java. */
  static compare(a: number, b: number): number {
    return byteArg(a, 'Byte.compare') - byteArg(b, 'Byte.compare');
  }

  static compareUnsigned(a: number, b: number): number {
    return (byteArg(a, 'Byte.compareUnsigned') & 0xff) - (byteArg(b, 'Byte.compareUnsigned') & 0xff);
  }

  override equals(other: unknown): boolean {
    return boxedValue(other, NAME, isByte) === this.value;
  }

  compareTo(other: Byte | number): number {
    return this.value - comparedValue(other, NAME, isByte);
  }
}
