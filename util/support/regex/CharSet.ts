export type CodePointTest = (codePoint: number) => boolean;

/** How far into Unicode a set's members may lie. Only a `WIDE` one holds surrogates, alone or in pairs. */
export type Reach = typeof LATIN_1 | typeof BASIC_PLANE | typeof WIDE;
export const LATIN_1 = 0;
export const BASIC_PLANE = 1;
export const WIDE = 2;

const UNKNOWN = 0;
const MEMBER = 1;
const NO_MEMBER = 2;

/** A set of code points. It remembers its answers for Latin-1, of which most text is made. */
export class CharSet {
  private answers: Uint8Array | undefined;

  constructor(
    readonly test: CodePointTest,
    readonly reach: Reach = WIDE,
    /** The one member, where the set is known to have no other; else -1. */
    readonly only = -1,
  ) {}

  has(codePoint: number): boolean {
    if (this.only >= 0) return codePoint === this.only;
    if (codePoint > 0xff) return this.reach !== LATIN_1 && this.test(codePoint);
    const answers = (this.answers ??= new Uint8Array(0x100));
    if (answers[codePoint] === UNKNOWN) answers[codePoint] = this.test(codePoint) ? MEMBER : NO_MEMBER;
    return answers[codePoint] === MEMBER;
  }
}

export function reachOf(first: number, last: number): Reach {
  if (last <= 0xff) return LATIN_1;
  return last < 0xd800 || (first > 0xdfff && last <= 0xffff) ? BASIC_PLANE : WIDE;
}

const widestOf = (sets: readonly CharSet[]): Reach =>
  sets.reduce<Reach>((widest, { reach }) => (reach > widest ? reach : widest), LATIN_1);

export const rangeOf = (first: number, last: number): CharSet =>
  new CharSet((point) => point >= first && point <= last, reachOf(first, last), first === last ? first : -1);

export const unionOf = (sets: readonly CharSet[]): CharSet =>
  sets.length === 1 ? sets[0] : new CharSet((point) => sets.some((set) => set.test(point)), widestOf(sets));

export const intersectionOf = (sets: readonly CharSet[]): CharSet =>
  new CharSet((point) => sets.every((set) => set.test(point)), widestOf(sets));

export const complementOf = (set: CharSet): CharSet => new CharSet((point) => !set.test(point));

/** `ends` holds the first and the last character of each range. */
export function setOfRanges(ends: string): CharSet {
  const ranges: CharSet[] = [];
  for (let index = 0; index < ends.length; index += 2) {
    ranges.push(rangeOf(ends.charCodeAt(index), ends.charCodeAt(index + 1)));
  }
  return unionOf(ranges);
}
