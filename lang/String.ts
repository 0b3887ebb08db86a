import { badSlice } from '../internal/messages/arguments';
import type { CharArrayLike } from '../internal/types';
import type { Locale } from '../util/Locale';
import { formatText, readFormatCall } from '../util/support/format/format';
import { StringIndexOutOfBoundsException } from './StringIndexOutOfBoundsException';
import { badCount, intArg } from './support/arguments/arguments';
import { declareClass } from './support/classes/classInfo';
import { sliceOfUnits } from './support/text/codePoints';
import { arrayUnitsArg } from './support/arguments/textArguments';
import { textOfDouble, textOfFloat, textOfValue } from './support/text/valueText';

/** The statics of Java's String that turn values into text. Strings themselves stay JavaScript's. */
export class String {
  static {
    declareClass(this, 'java.lang.String');
  }

  private constructor() {}

  /** A safe integer is a `long`, any other number a `double`, and an array a `char[]`. */
  static valueOf(value: unknown): string;
  static valueOf(chars: CharArrayLike, offset: number, count: number): string;
  static valueOf(...args: unknown[]): string {
    const method = 'String.valueOf';
    if (args.length === 1) return textOfValue(args[0], method);
    if (args.length !== 3) throw badCount(args.length, method, '1 or 3');
    const chars = arrayUnitsArg(args[0], method);
    const [offset, count] = [intArg(args[1], method), intArg(args[2], method)];
    if (offset < 0 || count < 0 || offset + count > chars.length) {
      throw new StringIndexOutOfBoundsException(badSlice(offset, count, chars.length));
    }
    return sliceOfUnits(chars, offset, offset + count);
  }

  /** Gives '5.0' for 5. */
  static valueOf$double(value: number): string {
    return textOfDouble(value, 'String.valueOf$double');
  }

  static valueOf$float(value: number): string {
    return textOfFloat(value, 'String.valueOf$float');
  }

  /**
   * Formats in the given locale or the default one, with every conversion but those for dates. `%n` is always '\n'.
   *
   * A plain number is a `double` to `%e`, `%f`, `%g` and `%a`. To the others it is an `int` if it fits, else a `long` if
   * it is a safe integer, else a `double`. Pass a box to choose another type. As in Java, a lone array or a lone null
   * stands for the whole list of arguments.
   *
   * @example
   * String.format('%,.2f|%08d|%x', new BigDecimal('1234567.895'), -42, -1n); // '1,234,567.90|-0000042|ffffffffffffffff'
   */
  static format(format: string, ...args: unknown[]): string;
  static format(locale: Locale | null, format: string, ...args: unknown[]): string;
  static format(...call: unknown[]): string {
    return formatText(...readFormatCall(call, 'String.format'));
  }
}
