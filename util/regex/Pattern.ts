import { unknownFlag } from '../../internal/messages/regex';
import type { CharSequence } from '../../internal/types';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import type { Integer } from '../../lang/Integer';
import { intArg, stringArg } from '../../lang/support/arguments/arguments';
import { sequenceUnitsArg } from '../../lang/support/arguments/textArguments';
import { declareClass, SERIALIZABLE } from '../../lang/support/classes/classInfo';
import { lambda } from '../../lang/support/classes/interfaces';
import { JavaObject } from '../../lang/support/classes/JavaObject';
import { streamParts } from '../../lang/support/deferred/streams';
import { Predicate } from '../function/Predicate';
import type { Map } from '../Map';
import type { Stream } from '../stream/Stream';
import { matchesWhole } from '../support/regex/Attempt';
import * as flags from '../support/regex/flags';
import { regexFor, type Regex } from '../support/regex/Regex';
import { namedGroupsOf } from '../support/regex/results';
import { splitLazily, splitText } from '../support/regex/split';
import { Matcher } from './Matcher';

/**
 * A regular expression, in Java's syntax and with Java's meaning.
 *
 * @example
 * Pattern.compile('[a-z&&[^aeiou]]++').matcher('strong').replaceAll('<$0>'); // '<str>o<ng>'
 */
export class Pattern extends JavaObject {
  static {
    declareClass(this, 'java.util.regex.Pattern', SERIALIZABLE);
  }

  static readonly UNIX_LINES: number = flags.UNIX_LINES;
  static readonly CASE_INSENSITIVE: number = flags.CASE_INSENSITIVE;
  static readonly COMMENTS: number = flags.COMMENTS;
  static readonly MULTILINE: number = flags.MULTILINE;
  static readonly LITERAL: number = flags.LITERAL;
  static readonly DOTALL: number = flags.DOTALL;
  static readonly UNICODE_CASE: number = flags.UNICODE_CASE;
  static readonly CANON_EQ: number = flags.CANON_EQ;
  static readonly UNICODE_CHARACTER_CLASS: number = flags.UNICODE_CHARACTER_CLASS;

  /** @internal */
  readonly regex: Regex;

  private constructor(regex: unknown) {
    super();
    this.regex = regex as Regex;
  }

  static compile(regex: string, options?: number): Pattern {
    const chosen = arguments.length > 1 ? intArg(options, 'Pattern.compile') : 0;
    if (chosen & ~flags.ALL_FLAGS) throw new IllegalArgumentException(unknownFlag(chosen));
    return new Pattern(regexFor(stringArg(regex, 'Pattern.compile'), chosen));
  }

  static matches(regex: string, input: CharSequence): boolean {
    return matchesWhole(regexFor(stringArg(regex, 'Pattern.matches'), 0), sequenceUnitsArg(input, 'Pattern.matches'));
  }

  /** A pattern that matches just this text. */
  static quote(text: string): string {
    return `\\Q${stringArg(text, 'Pattern.quote').replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;
  }

  pattern(): string {
    return this.regex.source;
  }

  /** With the changes that the pattern itself makes outside any group. */
  flags(): number {
    return this.regex.tree.flags;
  }

  namedGroups(): Map<string, Integer> {
    return namedGroupsOf(this.regex.tree);
  }

  matcher(input: CharSequence): Matcher {
    return Matcher.of(this, input);
  }

  /** With no limit or a limit of 0, empty strings at the end are dropped. A negative limit keeps them. */
  split(input: CharSequence, limit?: number): string[] {
    const method = 'Pattern.split';
    const most = arguments.length > 1 ? intArg(limit, method) : 0;
    return splitText(this.regex, sequenceUnitsArg(input, method), most, false);
  }

  splitWithDelimiters(input: CharSequence, limit: number): string[] {
    const method = 'Pattern.splitWithDelimiters';
    return splitText(this.regex, sequenceUnitsArg(input, method), intArg(limit, method), true);
  }

  splitAsStream(input: CharSequence): Stream<string> {
    return streamParts().pulledStream(splitLazily(this.regex, () => sequenceUnitsArg(input, 'Pattern.splitAsStream')));
  }

  /** Tests whether a string holds a match. */
  asPredicate(): Predicate<string> {
    return lambda(Predicate, (text: string) => this.matcher(text).find());
  }

  /** Tests whether a whole string matches. */
  asMatchPredicate(): Predicate<string> {
    return lambda(Predicate, (text: string) => this.matcher(text).matches());
  }

  override toString(): string {
    return this.regex.source;
  }
}
