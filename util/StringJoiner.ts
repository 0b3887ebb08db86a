import type { CharSequence } from '../internal/types';
import { badArgument, badCount, charSequenceArg } from '../lang/support/arguments/arguments';
import { checkTextLength } from '../lang/support/arithmetic/limits';
import { declareClass } from '../lang/support/classes/classInfo';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { TextBuffer } from '../lang/support/text/TextBuffer';

/**
 * Builds a list as text.
 *
 * @example
 * new StringJoiner(', ', '[', ']').add('a').add('b').toString(); // '[a, b]'
 */
export class StringJoiner extends JavaObject {
  static {
    declareClass(this, 'java.util.StringJoiner');
  }

  private readonly delimiter: string;
  private readonly prefix: string;
  private readonly suffix: string;
  private emptyValue: string;
  private body: TextBuffer | null = null;

  constructor(delimiter: CharSequence);
  constructor(delimiter: CharSequence, prefix: CharSequence, suffix: CharSequence);
  constructor(...args: unknown[]) {
    super();
    const method = 'new StringJoiner';
    if (args.length !== 1 && args.length !== 3) throw badCount(args.length, method, '1 or 3');
    [this.delimiter, this.prefix = '', this.suffix = ''] = args.map((each) => charSequenceArg(each, method));
    this.emptyValue = this.prefix + this.suffix;
  }

  /** The whole text for as long as nothing has been added. */
  setEmptyValue(emptyValue: CharSequence): this {
    this.emptyValue = charSequenceArg(emptyValue, 'StringJoiner.setEmptyValue');
    return this;
  }

  /** Null is added as 'null'. */
  add(element: CharSequence | null): this {
    const text = charSequenceArg(element ?? 'null', 'StringJoiner.add');
    this.body?.append(this.delimiter);
    (this.body ??= new TextBuffer(0)).append(text);
    return this;
  }

  /** Adds the other's elements as one, with its delimiter between them and without its prefix and suffix. */
  merge(other: StringJoiner): this {
    if (!(other instanceof StringJoiner)) throw badArgument(other, 'StringJoiner.merge', 'a StringJoiner');
    return other.body ? this.add(other.body.toString()) : this;
  }

  length(): number {
    return this.body ? this.prefix.length + this.body.length + this.suffix.length : this.emptyValue.length;
  }

  override toString(): string {
    checkTextLength(this.length());
    return this.body ? this.prefix + this.body.toString() + this.suffix : this.emptyValue;
  }
}
