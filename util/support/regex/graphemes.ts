// Extended grapheme clusters: what a reader takes for one character.
import { codePointAt, unitCountOf, type CodeUnits } from '../../../lang/support/text/codePoints';
import { GRAPHEME_ROLES } from '../../../lang/support/unicode/graphemeData';

const CONTROL = 1;
const SPACING_MARK = 2;
const EXTENDER = 3;
/** A virama, which joins two Indic consonants. */
const LINKER = 4;
const PREPENDED = 5;
const LEADING_JAMO = 6;
const VOWEL_JAMO = 7;
const TRAILING_JAMO = 8;
const SYLLABLE = 9;
const REGIONAL_INDICATOR = 10;
const PICTOGRAPH = 11;
const CONSONANT = 12;

const ZERO_WIDTH_JOINER = 0x200d;

/** Of each 28 Hangul syllables, the first has no trailing consonant. */
const endsWithVowel = (point: number, role: number): boolean =>
  role === VOWEL_JAMO || (role === SYLLABLE && (point - 0xac00) % 28 === 0);

function joinsHangul(point: number, role: number, next: number): boolean {
  if (role === LEADING_JAMO) return next === LEADING_JAMO || next === VOWEL_JAMO || next === SYLLABLE;
  if (next === VOWEL_JAMO) return endsWithVowel(point, role);
  return next === TRAILING_JAMO && role >= VOWEL_JAMO && role <= SYLLABLE;
}

/** The end of the cluster that starts at `start`. It passes `limit` only if that splits a surrogate pair. */
export function endOfCluster(text: CodeUnits, start: number, limit: number): number {
  let point = codePointAt(text, start, text.length);
  let role = GRAPHEME_ROLES.get(point);
  const isEmoji = role === PICTOGRAPH;
  let indicators = 0;
  /** CONSONANT after one and its extenders, and LINKER once a linker is among those. */
  let conjunct = 0;
  let end = start + unitCountOf(point);
  while (end < limit) {
    if (role === REGIONAL_INDICATOR) indicators++;
    if (role !== EXTENDER) conjunct = role === CONSONANT || (conjunct && role === LINKER) ? role : 0;
    const nextPoint = codePointAt(text, end, text.length);
    const next = GRAPHEME_ROLES.get(nextPoint);
    const joins =
      role === CONTROL || next === CONTROL
        ? point === 0x0d && nextPoint === 0x0a
        : role === PREPENDED ||
          (next >= SPACING_MARK && next <= LINKER) ||
          (next === CONSONANT && conjunct === LINKER) ||
          (next === PICTOGRAPH && isEmoji && point === ZERO_WIDTH_JOINER) ||
          (next === REGIONAL_INDICATOR && role === next && indicators % 2 === 1) ||
          joinsHangul(point, role, next);
    if (!joins) break;
    [point, role] = [nextPoint, next];
    end += unitCountOf(point);
  }
  return end;
}
