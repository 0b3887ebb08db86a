import { badArgument, booleanArg, checkCount, nullableStringArg, stringArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { unitCountOf } from '../lang/support/text/codePoints';
import { Enumeration } from './Enumeration';
import { NoSuchElementException } from './NoSuchElementException';

export interface StringTokenizer extends Enumeration<unknown> {}

/**
 * Cuts text at any of some characters, and skips the empty pieces.
 *
 * @example
 * new StringTokenizer('a,,b', ',').countTokens(); // 2
 */
export class StringTokenizer extends JavaObject {
  static {
    declareClass(this, 'java.util.StringTokenizer');
    implement(this, Enumeration);
  }

  readonly #text: string;
  readonly #returnsDelimiters: boolean;
  /** As in Java, null is refused only when it is used. */
  #delimiters: Set<number> | null = null;
  #position = 0;

  constructor(text: string, delimiters?: string | null, returnDelimiters?: boolean) {
    super();
    const method = 'new StringTokenizer';
    checkCount(arguments.length, 1, 3, method);
    this.#text = stringArg(text, method);
    this.#returnsDelimiters = arguments.length > 2 && booleanArg(returnDelimiters, method);
    this.#setDelimiters(arguments.length > 1 ? delimiters : ' \t\n\r\f', method);
  }

  hasMoreTokens(): boolean {
    return this.#startOfToken(this.#position) < this.#text.length;
  }

  /** New delimiters stay for the tokens that follow. */
  nextToken(delimiters?: string): string {
    if (arguments.length) {
      this.#setDelimiters(delimiters, 'StringTokenizer.nextToken');
      return this.nextToken();
    }
    const start = (this.#position = this.#startOfToken(this.#position));
    if (start >= this.#text.length) throw new NoSuchElementException();
    this.#position = this.#endOfToken(start);
    return this.#text.slice(start, this.#position);
  }

  hasMoreElements(): boolean {
    return this.hasMoreTokens();
  }

  nextElement(): unknown {
    return this.nextToken();
  }

  countTokens(): number {
    let count = 0;
    for (let at = this.#position; at < this.#text.length; at = this.#endOfToken(at), count++) {
      at = this.#startOfToken(at);
      if (at >= this.#text.length) break;
    }
    return count;
  }

  #setDelimiters(delimiters: unknown, method: string): void {
    const text = nullableStringArg(delimiters, method);
    this.#delimiters = text === null ? null : new Set(Array.from(text, (each) => each.codePointAt(0)!));
  }

  /** The first index from `start` whose character is a delimiter, or is not one. */
  #find(start: number, isDelimiter: boolean): number {
    let at = start;
    while (at < this.#text.length) {
      const codePoint = this.#text.codePointAt(at)!;
      if (this.#delimiters!.has(codePoint) === isDelimiter) break;
      at += unitCountOf(codePoint);
    }
    return at;
  }

  #startOfToken(from: number): number {
    if (!this.#delimiters) throw badArgument(null, 'StringTokenizer', 'delimiters');
    return this.#returnsDelimiters ? from : this.#find(from, false);
  }

  #endOfToken(start: number): number {
    const end = this.#find(start, true);
    return end > start ? end : start + unitCountOf(this.#text.codePointAt(start)!);
  }
}
