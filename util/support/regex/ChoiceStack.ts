import { tooManyChoices } from '../../../internal/messages/regex';
import { StackOverflowError } from '../../../lang/StackOverflowError';

/** The slots of an entry: its kind with an operand, and two values. */
export const ENTRY = 3;
export const KIND_BITS = 3;

const INITIAL_SLOTS = ENTRY << 8;
/** 2^24 entries, in 192 MB. */
const MAX_SLOTS = ENTRY << 24;

/** What a match goes back to when it fails: open choices, and the values that registers had before. */
export class ChoiceStack {
  slots = new Int32Array(INITIAL_SLOTS);
  top = 0;

  push(kind: number, operand: number, first: number, second: number): void {
    if (this.top === this.slots.length) this.grow();
    const { slots, top } = this;
    slots[top] = (operand << KIND_BITS) | kind;
    slots[top + 1] = first;
    slots[top + 2] = second;
    this.top = top + ENTRY;
  }

  /** Whether it is small enough to keep for the next match. */
  get isSmall(): boolean {
    return this.slots.length <= INITIAL_SLOTS << 6;
  }

  private grow(): void {
    if (this.top >= MAX_SLOTS) throw new StackOverflowError(tooManyChoices);
    const larger = new Int32Array(2 * this.top);
    larger.set(this.slots);
    this.slots = larger;
  }
}
