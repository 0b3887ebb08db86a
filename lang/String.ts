import type { CharArrayLike, CharSequence } from '../internal/types';
import type { Comparator } from '../util/Comparator';
import type { Locale } from '../util/Locale';
import { formatText, readFormatCall } from '../util/support/format/format';
import { declareClass } from './support/classes/classInfo';
import { caseInsensitiveOrder } from './support/text/caseInsensitiveOrder';
import { joinText, textOfChars } from './support/text/composition';
import { textOfDouble, textOfFloat, textOfValue } from './support/text/valueText';

/** The statics of Java's String. Strings stay JavaScript's, and `javalib/strings` has their methods. */
export class String {
  static {
    declareClass(this, 'java.lang.String');
  }

  private constructor() {}

  static get CASE_INSENSITIVE_ORDER(): Comparator<string> {
    return caseInsensitiveOrder();
  }

  /** Takes the elements as arguments, or as one array or other iterable. A null element is 'null'. */
  static join(delimiter: CharSequence, ...elements: (CharSequence | null)[]): string;
  static join(delimiter: CharSequence, elements: Iterable<CharSequence | null>): string;
  static join(delimiter: CharSequence, ...elements: unknown[]): string {
    const [first] = elements;
    const isList = elements.length === 1 && typeof first === 'object' && first !== null && Symbol.iterator in first;
    return joinText(delimiter, isList ? first : elements, 'String.join');
  }

  /** A null here is a missing list, and not an element. */
  static join$CharSequence$Iterable(delimiter: CharSequence, elements: Iterable<CharSequence | null>): string {
    return joinText(delimiter, elements, 'String.join');
  }

  static join$CharSequence$CharSequence_A(delimiter: CharSequence, elements: readonly (CharSequence | null)[]): string {
    return joinText(delimiter, elements, 'String.join');
  }

  static copyValueOf(chars: CharArrayLike): string;
  static copyValueOf(chars: CharArrayLike, offset: number, count: number): string;
  static copyValueOf(...args: unknown[]): string {
    return textOfChars(args, 'String.copyValueOf');
  }

  /** A safe integer is a `long`, any other number a `double`, and an array a `char[]`. */
  static valueOf(value: unknown): string;
  static valueOf(chars: CharArrayLike, offset: number, count: number): string;
  static valueOf(...args: unknown[]): string {
    const method = 'String.valueOf';
    return args.length === 1 ? textOfValue(args[0], method) : textOfChars(args, method);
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
