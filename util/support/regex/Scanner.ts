import { nestedTooDeeply } from '../../../internal/messages/regex';
import { PatternSyntaxException } from '../../regex/PatternSyntaxException';
import { COMMENTS, isLineTerminator } from './flags';

/** What is read at the end of the pattern. */
export const END = '';

/** Groups and classes are read, measured and compiled by recursion, which every engine allows to this depth. */
export const MAX_NESTING = 1000;

export const isDigit = (character: string): boolean => character >= '0' && character <= '9';

/** A digit that starts a quotation is spelled in hexadecimal, so that it cannot join an escape before it. */
const escapeAll = (quoted: string): string =>
  quoted.replace(/[^a-zA-Z0-9\x80-\uffff]/g, '\\$&').replace(/^\d/, '\\x3$&');

/** Spells each `\Q...\E` with plain escapes. The index in a syntax error counts the code points of this spelling. */
const charactersOf = (source: string): string[] =>
  source
    .split(/(\\Q[^]*?(?:\\E|$)|\\[^])/u)
    .flatMap((part) => [...(part.startsWith('\\Q') ? escapeAll(part.slice(2).replace(/\\E$/, '')) : part)]);

/** Reads a pattern, one code point at a time. */
export class Scanner {
  readonly characters: readonly string[];
  position = 0;
  private depth = 0;

  constructor(
    private readonly source: string,
    public flags: number,
  ) {
    this.characters = charactersOf(source);
  }

  /** The character `offset` places ahead, even if it is a blank or part of a comment. */
  raw(offset = 0): string {
    return this.characters[this.position + offset] ?? END;
  }

  takeRaw(): string {
    return this.characters[this.position++] ?? END;
  }

  /** The next character that counts. */
  peek(): string {
    while (this.flags & COMMENTS && this.raw() !== END && ' \t\n\v\f\r#'.includes(this.raw())) {
      if (this.takeRaw() === '#') this.skipComment();
    }
    return this.raw();
  }

  take(): string {
    this.peek();
    return this.takeRaw();
  }

  takeIf(character: string): boolean {
    if (this.peek() !== character) return false;
    this.position++;
    return true;
  }

  textFrom(start: number, end: number): string {
    return this.characters.slice(start, end).join('');
  }

  enter(): void {
    if (++this.depth > MAX_NESTING) throw this.error(nestedTooDeeply);
  }

  leave(): void {
    this.depth--;
  }

  /** A fault at the character last taken. */
  error(description: string): PatternSyntaxException {
    return new PatternSyntaxException(description, this.source, this.position - 1);
  }

  private skipComment(): void {
    while (this.raw() > '\0' && !isLineTerminator(this.raw().charCodeAt(0), this.flags)) this.position++;
  }
}
