import type { CodeUnits } from '../../../lang/support/text/codePoints';

/** The text to match, and the region of it. */
export interface Scope {
  readonly text: CodeUnits;
  readonly from: number;
  readonly to: number;
  /** Whether `^` and `$` match at the ends of the region. */
  readonly isAnchoring: boolean;
  /** Whether look-arounds and `\b` see beyond it. */
  readonly isTransparent: boolean;
}

export const wholeOf = (text: CodeUnits): Scope => ({
  text,
  from: 0,
  to: text.length,
  isAnchoring: true,
  isTransparent: false,
});

/** What the machine works on, and leaves behind as its result. */
export class State {
  readonly text: CodeUnits;
  readonly isAnchoring: boolean;
  readonly isTransparent: boolean;
  /** The region, which widens inside a look-around that may see beyond it. */
  from: number;
  to: number;
  /** The start and the end of each group, and then the machine's own counts and positions. */
  readonly registers: number[] = [];
  hitEnd = false;
  requireEnd = false;

  constructor(
    scope: Scope,
    readonly groupCount: number,
    /** Where `\G` matches. */
    readonly previousEnd: number,
    /**
     * Where the last match ended. As in the JDK, an atomic part counts as a match, so that a failed attempt can move
     * the place from which `find` goes on.
     */
    public lastEnd: number,
  ) {
    ({ text: this.text, from: this.from, to: this.to } = scope);
    ({ isAnchoring: this.isAnchoring, isTransparent: this.isTransparent } = scope);
  }

  /** Fails for want of more text. */
  runOut(): number {
    this.hitEnd = true;
    return -1;
  }

  /** Notes that more text could undo what holds here. */
  dependOnEnd(): void {
    this.hitEnd = this.requireEnd = true;
  }
}
