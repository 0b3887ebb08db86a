// The methods that take a regular expression. Compiled expressions are cached, so a loop need not hoist them.
import { intArg, nullableStringArg, stringArg } from '../../lang/support/arguments/arguments';
import { matchesWhole } from '../../util/support/regex/Attempt';
import { regexFor } from '../../util/support/regex/Regex';
import { replaceMatches } from '../../util/support/regex/replacement';
import { splitText } from '../../util/support/regex/split';

export function matches(text: string, regex: string): boolean {
  return matchesWhole(regexFor(stringArg(regex, 'String.matches'), 0), stringArg(text, 'String.matches'));
}

export function replaceAll(text: string, regex: string, replacement: string): string {
  const method = 'String.replaceAll';
  const compiled = regexFor(stringArg(regex, method), 0);
  // Unlike `replaceFirst`, Java's notices a null replacement only when there is a match.
  return replaceMatches(compiled, stringArg(text, method), nullableStringArg(replacement, method)!, true, method);
}

export function replaceFirst(text: string, regex: string, replacement: string): string {
  const method = 'String.replaceFirst';
  const compiled = regexFor(stringArg(regex, method), 0);
  return replaceMatches(compiled, stringArg(text, method), stringArg(replacement, method), false, method);
}

/** With no limit or a limit of 0, empty strings at the end are dropped. A negative limit keeps them. */
export function split(text: string, regex: string, limit?: number): string[] {
  const method = 'String.split';
  const most = arguments.length > 2 ? intArg(limit, method) : 0;
  return splitText(regexFor(stringArg(regex, method), 0), stringArg(text, method), most, false);
}

export function splitWithDelimiters(text: string, regex: string, limit: number): string[] {
  const method = 'String.splitWithDelimiters';
  return splitText(regexFor(stringArg(regex, method), 0), stringArg(text, method), intArg(limit, method), true);
}
