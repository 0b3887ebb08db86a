import { illegalStart, nullPattern } from '../../internal/messages/regex';
import type { CharSequence } from '../../internal/types';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import { IndexOutOfBoundsException } from '../../lang/IndexOutOfBoundsException';
import type { StringBuffer } from '../../lang/StringBuffer';
import type { StringBuilder } from '../../lang/StringBuilder';
import { badArgument, booleanArg, intArg, stringArg } from '../../lang/support/arguments/arguments';
import { checkRange, sequenceUnitsArg } from '../../lang/support/arguments/textArguments';
import { declareClass } from '../../lang/support/classes/classInfo';
import { callbackArg, type Functional } from '../../lang/support/classes/interfaces';
import { streamParts } from '../../lang/support/deferred/streams';
import { sliceOfUnits } from '../../lang/support/text/codePoints';
import { TextBuffer } from '../../lang/support/text/TextBuffer';
import { ConcurrentModificationException } from '../ConcurrentModificationException';
import type { Function } from '../function/Function';
import type { Stream } from '../stream/Stream';
import { Attempt } from '../support/regex/Attempt';
import type { Mode } from '../support/regex/machine';
import { parseTemplate, readTemplate, textOfPart, type Template } from '../support/regex/replacement';
import { BaseResult, detached, Snapshot, withoutGroups } from '../support/regex/results';
import { wholeOf, type Scope } from '../support/regex/State';
import type { MatchResult } from './MatchResult';
import type { Pattern } from './Pattern';

type Replacement = string | Functional<Function<MatchResult, string>, 'apply'>;

function builderArg<B extends StringBuilder | StringBuffer>(builder: B, method: string): B {
  if (typeof builder?.append !== 'function') throw badArgument(builder, method, 'a StringBuilder or a StringBuffer');
  return builder;
}

/** Matches a pattern against one text, and holds the latest match. */
export class Matcher extends BaseResult {
  static {
    declareClass(this, 'java.util.regex.Matcher');
  }

  private owner: Pattern;
  private input: CharSequence;
  private scope: Scope;
  /** The latest attempt. A reset keeps it for `hitEnd` and `requireEnd` alone. */
  private attempt: Attempt | null = null;
  private isReset = true;
  /** Where `appendReplacement` goes on copying from. */
  private copied = 0;
  private changes = 0;

  private constructor(pattern: Pattern, input: CharSequence) {
    super();
    this.tree = pattern.regex.tree;
    this.owner = pattern;
    this.input = input;
    this.scope = wholeOf(sequenceUnitsArg(input, 'Pattern.matcher'));
  }

  /** @internal */
  static of(pattern: Pattern, input: CharSequence): Matcher {
    return new Matcher(pattern, input);
  }

  /** A replacement that stands for just this text. */
  static quoteReplacement(text: string): string {
    return stringArg(text, 'Matcher.quoteReplacement').replace(/[\\$]/g, '\\$&');
  }

  pattern(): Pattern {
    return this.owner;
  }

  /** Keeps the place in the text, and loses the groups. */
  usePattern(pattern: Pattern): this {
    if (pattern == null) throw new IllegalArgumentException(nullPattern);
    if (!pattern.regex) throw badArgument(pattern, 'Matcher.usePattern', 'a Pattern');
    this.owner = pattern;
    this.tree = pattern.regex.tree;
    this.match &&= withoutGroups(this.match);
    this.changes++;
    return this;
  }

  /** Forgets the match and the region, and keeps the kind of bounds. */
  reset(input?: CharSequence): this {
    const source = arguments.length ? input! : this.input;
    const text = sequenceUnitsArg(source, 'Matcher.reset');
    this.input = source;
    this.scope = { ...this.scope, text, from: 0, to: text.length };
    this.match = null;
    this.isReset = true;
    this.copied = 0;
    this.changes++;
    return this;
  }

  matches(): boolean {
    return this.attemptAt(this.scope.from, 'whole');
  }

  lookingAt(): boolean {
    return this.attemptAt(this.scope.from, 'prefix');
  }

  /** Finds the next match or, after a reset, the first one from an index. */
  find(from?: number): boolean {
    if (arguments.length) {
      const start = intArg(from, 'Matcher.find');
      if (start < 0 || start > this.textLength()) throw new IndexOutOfBoundsException(illegalStart);
      return this.reset().attemptAt(start, 'anywhere');
    }
    const end = this.lastEnd();
    const start = Math.max(end === this.match?.start ? end + 1 : end, this.scope.from);
    if (start <= this.scope.to) return this.attemptAt(start, 'anywhere');
    this.match &&= withoutGroups(this.match);
    return false;
  }

  toMatchResult(): MatchResult {
    const { match, tree } = this;
    return new Snapshot(tree, match && typeof this.input !== 'string' ? detached(match, tree.groupCount) : match);
  }

  /** The matches from here on. */
  results(): Stream<MatchResult> {
    return streamParts().pulledStream(this.remainingResults());
  }

  appendReplacement(builder: StringBuilder | StringBuffer, replacement: string): this {
    const method = 'Matcher.appendReplacement';
    const match = this.currentMatch();
    const length = builderArg(builder, method).length();
    try {
      builder.append(this.uncopiedUpTo(match.start));
      readTemplate(stringArg(replacement, method), this.tree, (part) => builder.append(textOfPart(part, match)));
    } catch (error) {
      // Java takes back what it has appended for this exception alone.
      if (error instanceof IllegalArgumentException) builder.setLength(length);
      throw error;
    }
    this.copied = match.end;
    this.changes++;
    return this;
  }

  appendTail<B extends StringBuilder | StringBuffer>(builder: B): B {
    builderArg(builder, 'Matcher.appendTail').append(this.uncopiedUpTo(this.textLength()));
    return builder;
  }

  /** In the replacement, and in what a function returns, `$1` and `${name}` are groups and `\` escapes. */
  replaceAll(replacement: Replacement): string {
    return this.replace(replacement, true, 'Matcher.replaceAll');
  }

  replaceFirst(replacement: Replacement): string {
    if (replacement == null) throw badArgument(replacement, 'Matcher.replaceFirst', 'a String');
    return this.replace(replacement, false, 'Matcher.replaceFirst');
  }

  /** Resets, and then matches only this part of the text. */
  region(start: number, end: number): this {
    const [from, to] = [intArg(start, 'Matcher.region'), intArg(end, 'Matcher.region')];
    const length = this.textLength();
    if (from < 0 || from > length) throw new IndexOutOfBoundsException('start');
    if (to < 0 || to > length) throw new IndexOutOfBoundsException('end');
    if (from > to) throw new IndexOutOfBoundsException('start > end');
    this.scope = { ...this.reset().scope, from, to };
    return this;
  }

  regionStart(): number {
    return this.scope.from;
  }

  regionEnd(): number {
    return this.scope.to;
  }

  /** Whether look-arounds and `\b` see beyond the region. */
  hasTransparentBounds(): boolean {
    return this.scope.isTransparent;
  }

  useTransparentBounds(isTransparent: boolean): this {
    this.scope = { ...this.scope, isTransparent: booleanArg(isTransparent, 'Matcher.useTransparentBounds') };
    return this;
  }

  /** Whether `^` and `$` match at the ends of the region. */
  hasAnchoringBounds(): boolean {
    return this.scope.isAnchoring;
  }

  useAnchoringBounds(isAnchoring: boolean): this {
    this.scope = { ...this.scope, isAnchoring: booleanArg(isAnchoring, 'Matcher.useAnchoringBounds') };
    return this;
  }

  /** Whether more text could have changed the latest result. */
  hitEnd(): boolean {
    return this.attempt?.state.hitEnd ?? false;
  }

  /** Whether more text could have undone the latest match. */
  requireEnd(): boolean {
    return this.attempt?.state.requireEnd ?? false;
  }

  override toString(): string {
    const { from, to } = this.scope;
    return `java.util.regex.Matcher[pattern=${this.owner} region=${from},${to} lastmatch=${this.match?.textOf(0) ?? ''}]`;
  }

  /** @internal */
  protected override groupNamed(name: string): number {
    this.currentMatch();
    return super.groupNamed(name);
  }

  private textLength(): number {
    return typeof this.input === 'string' ? this.input.length : this.input.length();
  }

  private lastEnd(): number {
    return this.isReset ? 0 : (this.match?.end ?? this.attempt!.state.lastEnd);
  }

  private attemptAt(from: number, mode: Mode): boolean {
    const end = this.lastEnd();
    this.attempt = new Attempt(this.owner.regex, this.scope, mode, from, this.isReset ? from : end, end);
    this.match = this.attempt.start < 0 ? null : this.attempt;
    this.isReset = false;
    this.changes++;
    return this.match !== null;
  }

  private checkUnchanged(changes: number): void {
    if (changes !== this.changes) throw new ConcurrentModificationException();
  }

  private *remainingResults(): Generator<MatchResult> {
    while (this.find()) {
      const { changes } = this;
      yield this.toMatchResult();
      this.checkUnchanged(changes);
    }
  }

  private uncopiedUpTo(end: number): string {
    checkRange(this.copied, end, this.textLength(), IndexOutOfBoundsException);
    return sliceOfUnits(this.scope.text, this.copied, end);
  }

  private templatesOf(replacement: Replacement, method: string): () => Template {
    if (typeof replacement === 'string' || replacement == null) {
      let template: Template | undefined;
      return () => (template ??= parseTemplate(stringArg(replacement, method), this.tree));
    }
    const replacer = callbackArg(replacement, 'apply', method);
    return () => {
      const { changes } = this;
      const text = replacer(this);
      this.checkUnchanged(changes);
      return parseTemplate(stringArg(text, method), this.tree);
    };
  }

  private replace(replacement: Replacement, all: boolean, method: string): string {
    const nextTemplate = this.templatesOf(replacement, method);
    if (!this.reset().find()) return this.input.toString();
    const result = new TextBuffer(0);
    do {
      const [template, match] = [nextTemplate(), this.currentMatch()];
      result.append(this.uncopiedUpTo(match.start));
      for (const part of template) result.append(textOfPart(part, match));
      this.copied = match.end;
    } while (all && this.find());
    result.append(this.uncopiedUpTo(this.textLength()));
    return result.toString();
  }
}
