import { isLatin1 } from '../../../internal/latin1';
import { codePointAt, codePointBefore, isLowSurrogate, unitCountOf } from '../text/codePoints';
import { lowerCaseOf, upperCaseOf } from './caseMapping';

/** What characters that differ only in case have in common. */
export function foldedCaseOf(codePoint: number): number {
  if (codePoint >= 0x80) return lowerCaseOf(upperCaseOf(codePoint));
  return codePoint >= 0x41 && codePoint <= 0x5a ? codePoint | 0x20 : codePoint;
}

/** The code point that the unit at `index` is either half of. */
const codePointAround = (text: string, index: number): number =>
  isLowSurrogate(text.charCodeAt(index)) ? codePointBefore(text, index + 1, 0) : codePointAt(text, index, text.length);

/** `String.compareToIgnoreCase`. */
export function compareIgnoringCase(a: string, b: string): number {
  for (let inA = 0, inB = 0; inA < a.length && inB < b.length; inA++, inB++) {
    const [unitOfA, unitOfB] = [a.charCodeAt(inA), b.charCodeAt(inB)];
    if (unitOfA === unitOfB) continue;
    const difference = foldedCaseOf(unitOfA) - foldedCaseOf(unitOfB);
    if (!difference) continue;
    // The JDK joins surrogates only when both strings need two bytes for a unit.
    if (Math.max(unitOfA, unitOfB) < 0xd800 || isLatin1(a) || isLatin1(b)) return difference;
    const [ofA, ofB] = [codePointAround(a, inA), codePointAround(b, inB)];
    if (foldedCaseOf(ofA) !== foldedCaseOf(ofB)) return foldedCaseOf(ofA) - foldedCaseOf(ofB);
    if (!isLowSurrogate(unitOfA)) inA += unitCountOf(ofA) - 1;
    if (!isLowSurrogate(unitOfB)) inB += unitCountOf(ofB) - 1;
  }
  return a.length - b.length;
}
