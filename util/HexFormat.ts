import { badDigitCount } from '../internal/messages/utilities';
import type { ByteArray, ByteArrayLike, CharArrayLike, CharSequence, long, LongLike } from '../internal/types';
import { IOException } from '../io/IOException';
import { streamArg } from '../io/support/streams/overloads';
import { UncheckedIOException } from '../io/UncheckedIOException';
import type { Appendable } from '../lang/Appendable';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { byteArg, intArg, isInt, longArg, shortArg, stringArg, unbox } from '../lang/support/arguments/arguments';
import { byteArrayArg } from '../lang/support/arguments/arrayArguments';
import { unitArg, unitsArg } from '../lang/support/arguments/textArguments';
import { checkTextLength } from '../lang/support/arithmetic/limits';
import { declareClass } from '../lang/support/classes/classInfo';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { hashOf } from '../lang/support/classes/values';
import { codePointArg, sliceOfUnits } from '../lang/support/text/codePoints';
import {
  boundsArgs,
  checkedHexValueOf,
  hexValueOf,
  parseBytes,
  parseDigits,
  showLineBreaks,
} from './support/hexDigits';

let plain: HexFormat | undefined;

function appendTo<A extends Appendable>(out: A, text: string, method: string): A {
  try {
    if (streamArg(out, 'append', method, 'an Appendable') && text) out.append(text);
    return out;
  } catch (error) {
    throw error instanceof IOException ? new UncheckedIOException(error.getMessage(), error) : error;
  }
}

/** Converts between bytes or numbers and hexadecimal text. It is immutable. */
export class HexFormat extends JavaObject {
  static {
    declareClass(this, 'java.util.HexFormat');
  }

  private constructor(
    private readonly between: string,
    private readonly before: string,
    private readonly after: string,
    private readonly upperCase: boolean,
  ) {
    super();
  }

  /** Lower case, with nothing around or between the bytes. */
  static of(): HexFormat {
    return (plain ??= new HexFormat('', '', '', false));
  }

  static ofDelimiter(delimiter: string): HexFormat {
    return HexFormat.of().withDelimiter(delimiter);
  }

  static isHexDigit(character: number | string): boolean {
    return hexValueOf(codePointArg(character, 'HexFormat.isHexDigit')) >= 0;
  }

  static fromHexDigit(character: number | string): number {
    return checkedHexValueOf(codePointArg(character, 'HexFormat.fromHexDigit'));
  }

  static fromHexDigits(text: CharSequence): number;
  static fromHexDigits(text: CharSequence, from: number, to: number): number;
  static fromHexDigits(...args: unknown[]): number {
    return Number(parseDigits(args, 8, 'HexFormat.fromHexDigits'));
  }

  static fromHexDigitsToLong(text: CharSequence): long;
  static fromHexDigitsToLong(text: CharSequence, from: number, to: number): long;
  static fromHexDigitsToLong(...args: unknown[]): long {
    return parseDigits(args, 16, 'HexFormat.fromHexDigitsToLong');
  }

  withDelimiter(delimiter: string): HexFormat {
    return new HexFormat(stringArg(delimiter, 'HexFormat.withDelimiter'), this.before, this.after, this.upperCase);
  }

  withPrefix(prefix: string): HexFormat {
    return new HexFormat(this.between, stringArg(prefix, 'HexFormat.withPrefix'), this.after, this.upperCase);
  }

  withSuffix(suffix: string): HexFormat {
    return new HexFormat(this.between, this.before, stringArg(suffix, 'HexFormat.withSuffix'), this.upperCase);
  }

  withUpperCase(): HexFormat {
    return new HexFormat(this.between, this.before, this.after, true);
  }

  withLowerCase(): HexFormat {
    return new HexFormat(this.between, this.before, this.after, false);
  }

  delimiter(): string {
    return this.between;
  }

  prefix(): string {
    return this.before;
  }

  suffix(): string {
    return this.after;
  }

  isUpperCase(): boolean {
    return this.upperCase;
  }

  formatHex(bytes: ByteArrayLike): string;
  formatHex(bytes: ByteArrayLike, from: number, to: number): string;
  formatHex<A extends Appendable>(out: A, bytes: ByteArrayLike): A;
  formatHex<A extends Appendable>(out: A, bytes: ByteArrayLike, from: number, to: number): A;
  formatHex(...args: unknown[]): unknown {
    const method = 'HexFormat.formatHex';
    if (args.length % 2 === 0) {
      const out = streamArg(args.shift() as Appendable, 'append', method, 'an Appendable');
      return appendTo(out, this.formatHex(...(args as [ByteArrayLike])), method);
    }
    const bytes = byteArrayArg(args.shift(), method);
    const [from, to] = boundsArgs(args, bytes.length, method);
    const joint = this.after + this.between + this.before;
    checkTextLength((to - from) * (2 + joint.length));
    const digits = this.digits();
    const pairs = Array.from(bytes.subarray(from, to), (byte) => digits[byte >> 4] + digits[byte & 15]);
    return from === to ? '' : this.before + pairs.join(joint) + this.after;
  }

  parseHex(text: CharSequence): ByteArray;
  parseHex(text: CharSequence | CharArrayLike, from: number, to: number): ByteArray;
  parseHex(text: CharSequence | CharArrayLike, ...bounds: unknown[]): ByteArray {
    const units = unitsArg(text, 'HexFormat.parseHex');
    const part = sliceOfUnits(units, ...boundsArgs(bounds, units.length, 'HexFormat.parseHex'));
    return parseBytes(part, this.between, this.before, this.after);
  }

  toLowHexDigit(value: number): string {
    return this.digits()[intArg(value, 'HexFormat.toLowHexDigit') & 15];
  }

  toHighHexDigit(value: number): string {
    return this.digits()[(intArg(value, 'HexFormat.toHighHexDigit') >> 4) & 15];
  }

  /** Eight digits for an `int`, sixteen for a `long` and four for a `char`, unless `count` says how many. */
  toHexDigits(value: LongLike | string): string;
  toHexDigits(value: LongLike, count: number): string;
  toHexDigits<A extends Appendable>(out: A, byte: number): A;
  toHexDigits(first: unknown, second?: number): unknown {
    const method = 'HexFormat.toHexDigits';
    const value = unbox(first);
    if (arguments.length === 1) {
      if (typeof value === 'string') return this.lastDigits(BigInt(unitArg(value, method)), 4);
      return this.lastDigits(longArg(value, method), isInt(value) ? 8 : 16);
    }
    if (typeof value === 'object') return appendTo(value as Appendable, this.toHexDigits$byte(second!), method);
    const count = intArg(second, method);
    if (count < 0 || count > 16) throw new IllegalArgumentException(badDigitCount(count));
    return this.lastDigits(longArg(value, method), count);
  }

  toHexDigits$byte(value: number): string {
    return this.lastDigits(BigInt(byteArg(value, 'HexFormat.toHexDigits$byte')), 2);
  }

  toHexDigits$short(value: number): string {
    return this.lastDigits(BigInt(shortArg(value, 'HexFormat.toHexDigits$short')), 4);
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof HexFormat) || other.upperCase !== this.upperCase) return false;
    return other.between === this.between && other.before === this.before && other.after === this.after;
  }

  override hashCode(): number {
    const parts = [this.between, this.before, this.after, this.upperCase];
    return parts.reduce<number>((hash, part) => (Math.imul(hash, 31) + hashOf(part)) | 0, 1);
  }

  override toString(): string {
    return showLineBreaks(
      `uppercase: ${this.upperCase}, delimiter: "${this.between}", prefix: "${this.before}", suffix: "${this.after}"`,
    );
  }

  private digits(): string {
    return this.upperCase ? '0123456789ABCDEF' : '0123456789abcdef';
  }

  private lastDigits(value: bigint, count: number): string {
    const text = BigInt.asUintN(64, value)
      .toString(16)
      .padStart(16, '0')
      .slice(16 - count);
    return this.upperCase ? text.toUpperCase() : text;
  }
}
