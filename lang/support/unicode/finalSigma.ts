// A capital sigma becomes ς at the end of a word. The JDK's words run on over digits, and over single marks of
// punctuation between two letters or two digits.
import { codePointAt, codePointBefore, unitCountOf } from '../text/codePoints';
import { WORD_ROLES } from './contextData';

const LETTER = 1;
const DIGIT = 2;
const JOINS_LETTERS = 4;
const JOINS_DIGITS = 8;
/** Ends a run of letters, and yet lets digits follow. */
const DANDA = 16;
const MARK = 32;
const IGNORED = 64;
const CASED = 128;

function joins(left: number, punctuation: number, right: number): boolean {
  if (left === right) return (punctuation & (left === LETTER ? JOINS_LETTERS : JOINS_DIGITS)) !== 0;
  return left === LETTER && (punctuation & DANDA) !== 0;
}

/** Whether the word has a cased character on one side of the letter at `index`. */
function hasCasedNeighbour(text: string, index: number, isAhead: boolean): boolean {
  let [kind, punctuation, marks] = [LETTER, 0, 0];
  for (let at = isAhead ? index + 1 : index; isAhead ? at < text.length : at > 0;) {
    const codePoint = isAhead ? codePointAt(text, at, text.length) : codePointBefore(text, at, 0);
    at += isAhead ? unitCountOf(codePoint) : -unitCountOf(codePoint);
    // The JDK ends a word after any surrogate pair that does not start the text.
    const endsWord = codePoint > 0xffff && at > 0;
    if (endsWord && !isAhead) return !punctuation && (marks & CASED) !== 0;
    const role = WORD_ROLES.get(codePoint);
    const nextKind = role & (LETTER | DIGIT);
    if (nextKind) {
      if (punctuation && !(isAhead ? joins(kind, punctuation, nextKind) : joins(nextKind, punctuation, kind))) break;
      if ((role | marks) & CASED) return true;
      [kind, punctuation, marks] = [nextKind, 0, 0];
    } else if (role & MARK) {
      // A mark belongs to the character before it, which must be a letter or a digit.
      if (!isAhead) marks |= role;
      else if (punctuation || role & CASED) return !punctuation;
    } else if (!(role & IGNORED)) {
      if (!role || punctuation || marks) break;
      punctuation = role;
    }
    if (endsWord) break;
  }
  return false;
}

export const isFinalSigma = (text: string, index: number): boolean =>
  hasCasedNeighbour(text, index, false) && !hasCasedNeighbour(text, index, true);
