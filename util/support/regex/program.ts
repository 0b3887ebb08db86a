// The instructions of the matching machine. Each either moves on or fails, and failure resumes the latest open choice.
import type { CharSet } from './CharSet';
import type { Distance, Step } from './tree';

/** Takes one member of `set`. */
export const TAKE = 0;
/** Runs `step`. */
export const STEP = 1;
/** Takes from `min` to `max` members of `set`: as many as it can, giving them back one by one. */
export const GREEDY_RUN = 2;
export const LAZY_RUN = 3;
export const POSSESSIVE_RUN = 4;
/** Goes on, and leaves `target` as a choice. */
export const FORK = 5;
export const JUMP = 6;
/** Notes the position in `register`. */
export const OPEN = 7;
/** Sets `group` to the text from the position in `register`. */
export const CLOSE = 8;
/** Notes the number of open choices and the position, in `register` and the one after. */
export const MARK = 9;
/** Drops the choices made since MARK. Groups keep what they took, even if the match later fails, as in the JDK. */
export const COMMIT = 10;
/** Returns to the position of MARK. */
export const REWIND = 11;
export const FAIL = 12;
/** Starts a loop. `register` counts its turns, and the next one holds where the latest began. */
export const BEGIN_LOOP = 13;
/** Chooses between another turn and `target`. */
export const GREEDY_LOOP = 14;
export const LAZY_LOOP = 15;
/** Starts a turn. */
export const TURN = 16;
/** Fails if a turn beyond the `min` took nothing. */
export const CHECK_PROGRESS = 17;
/** Has `group` set to the loop's last turn once more when the match succeeds, whatever it takes in between. */
export const PIN_GROUP = 18;
/** Notes the region in `register` and the one after, and widens it for a look-around if its bounds are transparent. */
export const WIDEN = 19;
export const NARROW = 20;
/** Notes that a negative look-ahead at the end depends on there being no more text. */
export const NOTE_END = 21;
/** Goes back by each length in `behind`, shortest first. */
export const GO_BACK = 22;
/** Fails unless a look-behind has come to the position of MARK. */
export const ARRIVE = 23;
export const SUCCEED = 24;

/** All instructions have one shape, which keeps the machine's reads fast. */
export class Instruction {
  target = 0;
  register = 0;
  group = 0;
  min = 0;
  max = 0;
  set: CharSet | undefined = undefined;
  step: Step | undefined = undefined;
  behind: Distance | undefined = undefined;
  /** Whether what it takes counts as a match of its own for `State.lastEnd`. */
  movesLastEnd = false;
  /** Whether a loop ends with a turn that takes nothing. */
  stopsWhenEmpty = false;
  /** Whether a loop remembers the positions from which another turn has failed. */
  remembers = false;
  /** Whether a turn that takes nothing stands for all that the `min` still asks for, since they would do the same. */
  skipsEmptyTurns = false;

  constructor(readonly code: number) {}
}

export interface Program {
  readonly instructions: readonly Instruction[];
  readonly registerCount: number;
  /** A search does not start where less text than this is left. */
  readonly leastLength: number;
  /** Whether a search tries only its first position. */
  readonly isAnchored: boolean;
  readonly skipsPairs: boolean;
}
