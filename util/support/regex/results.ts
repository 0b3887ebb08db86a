import { noGroup, noGroupNamed, noMatch } from '../../../internal/messages/regex';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { IllegalStateException } from '../../../lang/IllegalStateException';
import { IndexOutOfBoundsException } from '../../../lang/IndexOutOfBoundsException';
import { Integer } from '../../../lang/Integer';
import { intArg } from '../../../lang/support/arguments/arguments';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { implement } from '../../../lang/support/classes/interfaces';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { Map } from '../../Map';
import { MatchResult } from '../../regex/MatchResult';
import type { Attempt } from './Attempt';
import type { Tree } from './tree';

/** A match, and its groups by number. */
export type Match = Pick<Attempt, 'start' | 'end' | 'startOf' | 'endOf' | 'textOf'>;

/** The place of a match without its groups, which is what Java leaves when the pattern changes or the text runs out. */
export const withoutGroups = ({ start, end }: Match): Match => ({
  start,
  end,
  startOf: () => -1,
  endOf: () => -1,
  textOf: () => null,
});

/** A match that outlives changes to its text. */
export function detached(match: Match, groupCount: number): Match {
  const texts = Array.from({ length: groupCount + 1 }, (_, group) => match.textOf(group));
  return {
    ...withoutGroups(match),
    startOf: (group) => match.startOf(group),
    endOf: (group) => match.endOf(group),
    textOf: (group) => texts[group],
  };
}

export const namedGroupsOf = ({ names }: Tree): Map<string, Integer> =>
  Map.ofEntries(...Array.from(names, ([name, group]) => Map.entry(name, Integer.valueOf(group))));

/** What a Matcher and a snapshot of it share. */
export abstract class BaseResult extends JavaObject implements MatchResult {
  static {
    implement(this, MatchResult);
  }

  /** @internal */
  protected tree!: Tree;
  /** @internal */
  protected match: Match | null = null;

  hasMatch(): boolean {
    return this.match !== null;
  }

  groupCount(): number {
    return this.tree.groupCount;
  }

  namedGroups(): Map<string, Integer> {
    return namedGroupsOf(this.tree);
  }

  /** -1 for a group that took no part in the match. */
  start(group?: number | string): number {
    if (!arguments.length) return this.currentMatch().start;
    const number = this.groupArg(group, 'Matcher.start');
    return this.currentMatch().startOf(number);
  }

  end(group?: number | string): number {
    if (!arguments.length) return this.currentMatch().end;
    const number = this.groupArg(group, 'Matcher.end');
    return this.currentMatch().endOf(number);
  }

  /** Null for a group that took no part in the match. */
  group(group?: number | string): string {
    const number = arguments.length ? this.groupArg(group, 'Matcher.group') : 0;
    return this.currentMatch().textOf(number)!;
  }

  /** @internal */
  protected currentMatch(): Match {
    if (!this.match) throw new IllegalStateException(noMatch);
    return this.match;
  }

  /** @internal */
  protected groupNamed(name: string): number {
    if (!this.tree.names.has(name)) throw new IllegalArgumentException(noGroupNamed(name));
    return this.tree.names.get(name)!;
  }

  private groupArg(group: unknown, method: string): number {
    if (typeof group === 'string') return this.groupNamed(group);
    const number = intArg(group, method);
    this.currentMatch();
    if (number < 0 || number > this.tree.groupCount) throw new IndexOutOfBoundsException(noGroup(number));
    return number;
  }
}

export class Snapshot extends BaseResult {
  static {
    declareClass(this, 'java.util.regex.Matcher$ImmutableMatchResult');
  }

  constructor(tree: Tree, match: Match | null) {
    super();
    this.tree = tree;
    this.match = match;
  }
}
