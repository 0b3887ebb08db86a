import { messageParseError, unsupportedFormatType } from '../internal/messages/messageFormat';
import { stringHash } from '../internal/stringHash';
import { ArrayIndexOutOfBoundsException } from '../lang/ArrayIndexOutOfBoundsException';
import type { StringBuffer } from '../lang/StringBuffer';
import { badArgument, checkCount, intArg, stringArg } from '../lang/support/arguments/arguments';
import { arrayOf } from '../lang/support/classes/arrays';
import { classNameOf, declareClass, isInstanceOf } from '../lang/support/classes/classInfo';
import { notComparable } from '../lang/support/classes/comparison';
import { equalsOf } from '../lang/support/classes/values';
import { textOf } from '../lang/support/text/valueText';
import { StringIndexOutOfBoundsException } from '../lang/StringIndexOutOfBoundsException';
import { checkRange } from '../lang/support/arguments/textArguments';
import { UnsupportedOperationException } from '../lang/UnsupportedOperationException';
import { Locale } from '../util/Locale';
import { englishNameOf } from '../util/support/locale/localeData';
import { localeArg } from '../util/support/locale/LocaleCore';
import { ChoiceFormat } from './ChoiceFormat';
import type { FieldPosition } from './FieldPosition';
import { Format } from './Format';
import { ParsePosition } from './ParsePosition';
import { numberFormat } from './support/formats/factories';
import { isNumber, parseOrThrow, textArg } from './support/formats/shared';
import { MessageField } from './support/messages/MessageField';
import { messagePattern, readMessage, type Element, type Message } from './support/messages/messagePatterns';
import { isAt } from './support/numbers/parsing';

function formatsArg(formats: unknown): (Format | null)[] {
  if (!Array.isArray(formats)) throw badArgument(formats, 'MessageFormat.setFormats', 'a Format[]');
  return formats.map((format) => format ?? null);
}

/**
 * Fills numbered arguments into a text. It has the types `number` and `choice`, and none for dates or lists.
 *
 * @example
 * MessageFormat.format('{0} owes {1,number,currency}', 'Ann', 1234.5); // 'Ann owes $1,234.50'
 */
export class MessageFormat extends Format {
  static {
    declareClass(this, 'java.text.MessageFormat');
  }

  static override readonly Field = MessageField;

  private locale: Locale | null = null;
  private message: Message;

  constructor(pattern: string, locale?: Locale | null) {
    checkCount(arguments.length, 1, 2, 'new MessageFormat');
    super();
    MessageFormat.prototype.setLocale.call(
      this,
      arguments.length > 1 ? locale! : Locale.getDefault(Locale.Category.FORMAT),
    );
    this.message = readMessage(stringArg(pattern, 'new MessageFormat'), this.locale);
  }

  /** As in Java, a lone array or a lone null stands for the whole list of arguments. */
  static format(pattern: string, ...args: unknown[]): string {
    const isList = args.length === 1 && (args[0] == null || Array.isArray(args[0]));
    return new MessageFormat(pattern).format(isList ? args[0] : args);
  }

  static format$String$Object_A(pattern: string, args: unknown[] | null): string {
    return new MessageFormat(pattern).format(args);
  }

  getLocale(): Locale | null {
    return this.locale;
  }

  /** The formats that the pattern has made stay as they are. */
  setLocale(locale: Locale | null): void {
    this.locale = locale == null ? null : localeArg(locale, 'MessageFormat.setLocale');
  }

  applyPattern(pattern: string): void {
    this.message = readMessage(stringArg(pattern, 'MessageFormat.applyPattern'), this.locale);
  }

  toPattern(): string {
    return messagePattern(this.message, this.locale);
  }

  getFormats(): (Format | null)[] {
    return arrayOf(
      Format,
      this.message.elements.map(({ format }) => format),
    );
  }

  getFormatsByArgumentIndex(): (Format | null)[] {
    const formats = this.$slots<Format>();
    for (const { argument, format } of this.message.elements) formats[argument] = format;
    return arrayOf(Format, formats);
  }

  setFormat(elementIndex: number, format: Format | null): void {
    const element = this.message.elements[intArg(elementIndex, 'MessageFormat.setFormat')];
    if (!element) throw new ArrayIndexOutOfBoundsException(intArg(elementIndex, 'MessageFormat.setFormat'));
    element.format = format ?? null;
  }

  setFormats(formats: (Format | null)[]): void {
    const { elements } = this.message;
    formatsArg(formats)
      .slice(0, elements.length)
      .forEach((format, index) => (elements[index].format = format));
  }

  setFormatByArgumentIndex(argumentIndex: number, format: Format | null): void {
    const wanted = intArg(argumentIndex, 'MessageFormat.setFormatByArgumentIndex');
    for (const element of this.message.elements) if (element.argument === wanted) element.format = format ?? null;
  }

  setFormatsByArgumentIndex(formats: (Format | null)[]): void {
    if (formats == null && !this.message.elements.length) return;
    const given = formatsArg(formats);
    for (const element of this.message.elements)
      if (element.argument < given.length) element.format = given[element.argument];
  }

  /** @internal A null for each argument. */
  $slots<T>(): (T | null)[] {
    return new Array(this.message.elements.reduce((count, { argument }) => Math.max(count, argument + 1), 0)).fill(
      null,
    );
  }

  /** @internal */
  $elementText({ argument, format }: Element, args: readonly unknown[]): string {
    const value = args[argument];
    if (value == null) return 'null';
    if (format) {
      const text = format.format(value);
      // What a choice gives is a message in turn.
      return format instanceof ChoiceFormat && text.includes('{')
        ? new MessageFormat(text, this.locale).format(args)
        : text;
    }
    if (isInstanceOf(value, 'java.util.Date'))
      throw new UnsupportedOperationException(unsupportedFormatType(classNameOf(value)));
    return isNumber(value) ? numberFormat(localeArg(this.locale, 'MessageFormat.format')).format(value) : textOf(value);
  }

  /** `args` is an array. An element that it has no argument for is left as it is. */
  override format(args: unknown): string;
  override format(args: unknown, buffer: StringBuffer, position: FieldPosition | null): StringBuffer;
  override format(args: unknown, buffer?: StringBuffer, position?: FieldPosition | null): string | StringBuffer {
    if (arguments.length === 1) return super.format(args);
    if (args != null && !Array.isArray(args)) throw notComparable(args, '[Ljava.lang.Object;');
    if (!buffer?.append) throw badArgument(buffer, 'MessageFormat.format', 'a StringBuffer');
    const isWanted = position?.getFieldAttribute() === MessageField.ARGUMENT;
    for (const element of this.message.elements) {
      const start = buffer.append(element.before).length();
      const isGiven = args != null && element.argument < args.length;
      buffer.append(isGiven ? this.$elementText(element, args) : `{${element.argument}}`);
      if (isWanted && isGiven && element === this.message.elements[0]) {
        position!.setBeginIndex(start);
        position!.setEndIndex(buffer.length());
      }
    }
    return buffer.append(this.message.tail);
  }

  /** Finds the arguments in a text. One without a format is the text up to whatever follows it in the pattern. */
  parse(text: string): unknown[];
  parse(text: string | null, position: ParsePosition): unknown[] | null;
  parse(text: string | null, position?: ParsePosition): unknown[] | null {
    if (arguments.length === 1) return parseOrThrow(text ?? '', (start) => this.parse(text, start), messageParseError);
    if (text == null) return [];
    const { elements, tail } = this.message;
    const values = this.$slots();
    const fail = (index: number): null => (position!.setErrorIndex(index), null);
    let at = textArg(position, 'ParsePosition', 'MessageFormat.parse').getIndex();
    const skips = (literal: string): boolean =>
      (!literal || isAt(stringArg(text, 'MessageFormat.parse'), literal, at)) && ((at += literal.length), true);
    for (const [index, { before, argument, format }] of elements.entries()) {
      if (!skips(before)) return fail(at);
      const next = new ParsePosition(at);
      if (format) values[argument] = format.parseObject(text, next);
      else {
        const follower = elements[index + 1]?.before ?? tail;
        if (!follower) checkRange(at, text.length, text.length, StringIndexOutOfBoundsException);
        next.setIndex(follower ? text.indexOf(follower, at) : text.length);
        const found = text.slice(at, next.getIndex());
        if (found !== `{${argument}}`) values[argument] = found;
      }
      if (next.getIndex() < at + (format ? 1 : 0)) return fail(at);
      at = next.getIndex();
    }
    if (!skips(tail)) return fail(at);
    position!.setIndex(at);
    return values;
  }

  override parseObject(text: string, position?: ParsePosition): unknown {
    return arguments.length === 1
      ? parseOrThrow(text ?? '', (start) => this.parseObject(text, start))
      : this.parse(text, position!);
  }

  override clone(): this {
    const copy = super.clone();
    const elements = this.message.elements.map((element) => ({ ...element, format: element.format?.clone() ?? null }));
    copy.message = { ...this.message, elements };
    return copy;
  }

  override equals(other: unknown): boolean {
    if (other?.constructor !== this.constructor) return false;
    const { locale, message } = other as this;
    const { elements, tail } = this.message;
    const isSame = ({ before, argument, format }: Element, index: number): boolean =>
      before === elements[index].before &&
      argument === elements[index].argument &&
      equalsOf(format, elements[index].format);
    return (
      equalsOf(locale, this.locale) &&
      tail === message.tail &&
      elements.length === message.elements.length &&
      message.elements.every(isSame)
    );
  }

  override hashCode(): number {
    return stringHash(this.message.elements.map(({ before }) => before).join('') + this.message.tail);
  }

  override toString(): string {
    return `MessageFormat [locale: ${this.locale && `"${englishNameOf(this.locale)}"`}, pattern: "${this.toPattern()}"]\n`;
  }
}

export declare namespace MessageFormat {
  export type Field = MessageField;
}
