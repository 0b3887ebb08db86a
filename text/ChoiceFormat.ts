import { DOUBLE } from '../internal/binaryRounding';
import { nextDown, nextUp } from '../internal/floatArithmetic';
import { noChoiceStrictness, unequalChoices } from '../internal/messages/messageFormat';
import { stringHash } from '../internal/stringHash';
import { ArrayIndexOutOfBoundsException } from '../lang/ArrayIndexOutOfBoundsException';
import { Double } from '../lang/Double';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import type { Number as JavaNumber } from '../lang/Number';
import type { StringBuffer } from '../lang/StringBuffer';
import { badArgument, booleanArg, checkCount, doubleArg, stringArg } from '../lang/support/arguments/arguments';
import { isArray } from '../lang/support/arguments/arrayArguments';
import { checkIndex } from '../lang/support/arguments/textArguments';
import { arrayOf } from '../lang/support/classes/arrays';
import { declareClass } from '../lang/support/classes/classInfo';
import { UnsupportedOperationException } from '../lang/UnsupportedOperationException';
import type { FieldPosition } from './FieldPosition';
import { NumberFormat } from './NumberFormat';
import type { ParsePosition } from './ParsePosition';
import { primitiveOf } from './support/formats/NumberFormatCore';
import { choicePattern, readChoices, type Choice } from './support/messages/choices';
import { isAt } from './support/numbers/parsing';

/**
 * Chooses a text by the range that a number lies in.
 *
 * @example
 * new ChoiceFormat('0#no files|1#one file|1<many files').format(3); // 'many files'
 */
export class ChoiceFormat extends NumberFormat {
  static {
    declareClass(this, 'java.text.ChoiceFormat');
  }

  private choices: readonly Choice[] = [];

  constructor(pattern: string);
  constructor(limits: ArrayLike<number>, formats: string[]);
  constructor(first: string | ArrayLike<number>, formats?: string[]) {
    checkCount(arguments.length, 1, 2, 'new ChoiceFormat');
    super();
    if (arguments.length === 1) ChoiceFormat.prototype.applyPattern.call(this, first as string);
    else ChoiceFormat.prototype.setChoices.call(this, first as ArrayLike<number>, formats!);
  }

  static nextDouble(value: number, isPositive = true): number {
    const method = 'ChoiceFormat.nextDouble';
    return (booleanArg(isPositive, method) ? nextUp : nextDown)(doubleArg(value, method), DOUBLE);
  }

  static previousDouble(value: number): number {
    return ChoiceFormat.nextDouble(value, false);
  }

  applyPattern(pattern: string): void {
    this.choices = readChoices(stringArg(pattern, 'ChoiceFormat.applyPattern'));
  }

  toPattern(): string {
    return choicePattern(this.choices);
  }

  setChoices(limits: ArrayLike<number>, formats: string[]): void {
    const method = 'ChoiceFormat.setChoices';
    for (const array of [limits, formats]) if (!isArray(array)) throw badArgument(array, method, 'an array');
    if (limits.length !== formats.length) throw new IllegalArgumentException(unequalChoices);
    this.choices = Array.from(limits, (limit, index) => [doubleArg(limit, method), stringArg(formats[index], method)]);
  }

  getLimits(): Float64Array {
    return Float64Array.from(this.choices, ([limit]) => limit);
  }

  getFormats(): unknown[] {
    return arrayOf(
      String,
      this.choices.map(([, text]) => text),
    );
  }

  /** A number below the first limit, or NaN, gets the first text. */
  override format(value: unknown): string;
  override format(value: unknown, buffer: StringBuffer, position: FieldPosition): StringBuffer;
  override format(value: unknown, buffer?: StringBuffer): string | StringBuffer {
    if (arguments.length === 1) return super.format(value);
    const { choices } = this;
    const number = Number(primitiveOf(value));
    checkIndex(0, choices.length, ArrayIndexOutOfBoundsException);
    if (!buffer?.append) throw badArgument(buffer, 'ChoiceFormat.format', 'a StringBuffer');
    const beyond = choices.findIndex(([limit]) => !(number >= limit));
    return buffer.append(choices.at(beyond < 0 ? -1 : Math.max(beyond - 1, 0))![1]);
  }

  /** @internal Gives the limit of the longest text that stands at the position, or NaN. */
  override $parse(text: string, position: ParsePosition): JavaNumber {
    const start = position.getIndex();
    let best: Choice = [NaN, ''];
    for (const choice of this.choices)
      if (choice[1].length > best[1].length && isAt(text, choice[1], start)) best = choice;
    if (best[1]) position.setIndex(start + best[1].length);
    else position.setErrorIndex(start);
    return Double.valueOf(best[0]);
  }

  override isStrict(): boolean {
    throw new UnsupportedOperationException(noChoiceStrictness);
  }

  override setStrict(value: boolean): void;
  override setStrict(): void {
    throw new UnsupportedOperationException(noChoiceStrictness);
  }

  override equals(other: unknown): boolean {
    if (other?.constructor !== this.constructor) return false;
    const theirs = (other as this).choices;
    return (
      theirs.length === this.choices.length &&
      this.choices.every(([limit, text], index) => Object.is(limit, theirs[index][0]) && text === theirs[index][1])
    );
  }

  override hashCode(): number {
    return this.choices.length ^ stringHash(this.choices.at(-1)?.[1] ?? '');
  }

  override toString(): string {
    return `ChoiceFormat [pattern: "${this.toPattern()}"]\n`;
  }
}
