import { intArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { JavaObject } from '../lang/support/classes/JavaObject';

/** Where a format starts to read, and afterwards where it stopped or failed. */
export class ParsePosition extends JavaObject {
  static {
    declareClass(this, 'java.text.ParsePosition');
  }

  private index: number;
  private errorIndex = -1;

  constructor(index: number) {
    super();
    this.index = intArg(index, 'new ParsePosition');
  }

  getIndex(): number {
    return this.index;
  }

  setIndex(index: number): void {
    this.index = intArg(index, 'ParsePosition.setIndex');
  }

  /** -1 until a parse fails. */
  getErrorIndex(): number {
    return this.errorIndex;
  }

  setErrorIndex(index: number): void {
    this.errorIndex = intArg(index, 'ParsePosition.setErrorIndex');
  }

  override equals(other: unknown): boolean {
    return other instanceof ParsePosition && this.index === other.index && this.errorIndex === other.errorIndex;
  }

  override hashCode(): number {
    return (this.errorIndex << 16) | this.index;
  }

  override toString(): string {
    return `${this.getClass().getName()}[index=${this.index},errorIndex=${this.errorIndex}]`;
  }
}
