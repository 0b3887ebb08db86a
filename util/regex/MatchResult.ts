import { noGroupNamed, noHasMatch, noNamedGroups } from '../../internal/messages/regex';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import type { Integer } from '../../lang/Integer';
import { intArg, stringArg } from '../../lang/support/arguments/arguments';
import { declareInterface, JavaInterface } from '../../lang/support/classes/interfaces';
import { UnsupportedOperationException } from '../../lang/UnsupportedOperationException';
import type { Map } from '../Map';

function numberOf(result: MatchResult, name: unknown, method: string): number {
  const number = result.namedGroups().get(stringArg(name, method));
  if (number === null) throw new IllegalArgumentException(noGroupNamed(name as string));
  return intArg(number, method);
}

/**
 * What a match found. A group is given by its number or its name, and is the whole match if left out. The methods here
 * serve names, and a class that implements this must serve the rest.
 */
export abstract class MatchResult extends JavaInterface {
  static {
    declareInterface(this, 'java.util.regex.MatchResult');
  }

  abstract groupCount(): number;

  /** -1 for a group that took no part in the match. */
  start(group?: number | string): number {
    return this.start(numberOf(this, group, 'MatchResult.start'));
  }

  end(group?: number | string): number {
    return this.end(numberOf(this, group, 'MatchResult.end'));
  }

  /** Null for a group that took no part in the match. */
  group(group?: number | string): string {
    return this.group(numberOf(this, group, 'MatchResult.group'));
  }

  namedGroups(): Map<string, Integer> {
    throw new UnsupportedOperationException(noNamedGroups);
  }

  hasMatch(): boolean {
    throw new UnsupportedOperationException(noHasMatch);
  }
}
