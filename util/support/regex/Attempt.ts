import { sliceOfUnits } from '../../../lang/support/text/codePoints';
import { execute, type Mode } from './machine';
import type { Regex } from './Regex';
import { State, wholeOf, type Scope } from './State';

/**
 * One try at a match, and its result. Where it can, the host finds the match and the text of the groups. The machine
 * then runs only if more is asked: where a group lies, or whether the end of the text played a part.
 */
export class Attempt {
  /** The ends of the match, or -1. */
  readonly start: number = -1;
  readonly end: number = -1;
  private hostMatch: RegExpExecArray | null = null;
  private finalState: State | undefined = undefined;

  constructor(
    readonly regex: Regex,
    readonly scope: Scope,
    private readonly mode: Mode,
    private readonly from: number,
    /** Where `\G` matches. */
    private readonly previousEnd: number,
    private readonly lastEnd: number,
  ) {
    if (this.tryHost()) {
      this.start = this.hostMatch?.index ?? -1;
      this.end = this.hostMatch ? this.start + this.hostMatch[0].length : -1;
    } else {
      this.start = this.state.registers[0];
      this.end = this.state.registers[1];
    }
  }

  get state(): State {
    if (this.finalState) return this.finalState;
    const state = new State(this.scope, this.regex.tree.groupCount, this.previousEnd, this.lastEnd);
    execute(this.regex.program, state, this.from, this.mode);
    return (this.finalState = state);
  }

  startOf(group: number): number {
    return group ? this.state.registers[2 * group] : this.start;
  }

  endOf(group: number): number {
    return group ? this.state.registers[2 * group + 1] : this.end;
  }

  textOf(group: number): string | null {
    if (this.hostMatch) return this.hostMatch[group] ?? null;
    return this.startOf(group) < 0 ? null : sliceOfUnits(this.scope.text, this.startOf(group), this.endOf(group));
  }

  /** The search that follows this match. Null if the match was empty and at the end. */
  next(): Attempt | null {
    const from = this.end + Number(this.start === this.end);
    return from > this.scope.to ? null : new Attempt(this.regex, this.scope, 'anywhere', from, this.end, this.end);
  }

  private tryHost(): boolean {
    const expression = this.regex.hostPatternFor(this.scope)?.[this.mode];
    if (!expression) return false;
    expression.lastIndex = this.from;
    try {
      this.hostMatch = expression.exec(this.scope.text as string);
      return true;
    } catch {
      // The host has run out of stack.
      return false;
    }
  }
}

export const firstAttempt = (regex: Regex, scope: Scope): Attempt => new Attempt(regex, scope, 'anywhere', 0, 0, 0);

export const matchesWhole = (regex: Regex, text: Scope['text']): boolean =>
  new Attempt(regex, wholeOf(text), 'whole', 0, 0, 0).start >= 0;
