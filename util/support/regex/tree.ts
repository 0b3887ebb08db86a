// A parsed pattern.
import type { CharSet } from './CharSet';
import type { State } from './State';

/** The count of a repeat with no upper bound. */
export const UNBOUNDED = 0x7fffffff;

/** Matches at a position in at most one way. Gives the position after the match, or -1. */
export type Step = (state: State, position: number) => number;

export interface StepNode {
  readonly kind: 'anchor' | 'backReference' | 'cluster';
  readonly step: Step;
  /** How JavaScript spells it, where it can. */
  readonly hostSource?: string;
  /** Whether that spelling holds only for text in Latin-1. */
  readonly needsLatin1?: boolean;
}

export interface Group {
  readonly kind: 'group';
  /** 0 for one that does not capture. */
  readonly index: number;
  readonly body: Node;
}

export interface Repeat {
  readonly kind: 'repeat';
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly mode: 'greedy' | 'lazy' | 'possessive';
  /** Whether it is written `*`, `+` or `{n,}`. */
  readonly isOpen: boolean;
}

/** How far back a look-behind starts. */
export interface Distance {
  readonly least: number;
  readonly most: number;
  readonly inCodePoints: boolean;
}

export interface Look {
  readonly kind: 'look';
  readonly body: Node;
  readonly isNegated: boolean;
  /** Undefined for a look-ahead. */
  readonly behind?: Distance;
}

export type Node =
  | { readonly kind: 'set'; readonly set: CharSet }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Node[] }
  | { readonly kind: 'atomic'; readonly body: Node }
  | { readonly kind: 'lineBreak' }
  | StepNode
  | Group
  | Repeat
  | Look;

export interface Tree {
  readonly root: Node;
  readonly groupCount: number;
  readonly names: ReadonlyMap<string, number>;
  readonly hasBackReferences: boolean;
  /** Whether a search moves on by code points, and so never starts inside a surrogate pair. */
  readonly skipsPairs: boolean;
  /** The flags in force at the end. */
  readonly flags: number;
}

export const isOptional = ({ min, max }: Repeat): boolean => min === 0 && max === 1;
