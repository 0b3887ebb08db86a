// The constructs that match a place, each with its spelling in JavaScript.
import { codePointAt, codePointBefore } from '../../../lang/support/text/codePoints';
import { categoryOf, DIGITS, isInCategories, LETTERS } from '../../../lang/support/unicode/traits';
import type { CharSet } from './CharSet';
import { isLineTerminator, MULTILINE, UNICODE_CHARACTER_CLASS, UNIX_LINES } from './flags';
import { endOfCluster } from './graphemes';
import { shorthandSet } from './properties';
import type { State } from './State';
import type { StepNode } from './tree';

type Test = (state: State, position: number) => boolean;

const NON_SPACING_MARK = 6;

const anchor = (test: Test, hostSource?: string, needsLatin1?: boolean): StepNode => ({
  kind: 'anchor',
  step: (state, position) => (test(state, position) ? position : -1),
  hostSource,
  needsLatin1,
});

const anchoredStart = (state: State): number => (state.isAnchoring ? state.from : 0);
const anchoredEnd = (state: State): number => (state.isAnchoring ? state.to : state.text.length);
const visibleStart = (state: State): number => (state.isTransparent ? 0 : state.from);
const visibleEnd = (state: State): number => (state.isTransparent ? state.text.length : state.to);

/** Whether a position lies between the two halves of '\r\n', where that is one line break. */
const splitsLineBreak = ({ text }: State, position: number, flags: number): boolean =>
  !(flags & UNIX_LINES) && position > 0 && text.charCodeAt(position) === 0x0a && text.charCodeAt(position - 1) === 0x0d;

export const TEXT_START = /* @__PURE__ */ anchor((state, position) => position === anchoredStart(state), '^');

function isTextEnd(state: State, position: number): boolean {
  if (position !== anchoredEnd(state)) return false;
  return (state.hitEnd = true);
}

function isLineStart(state: State, position: number, flags: number): boolean {
  if (isTextEnd(state, position)) return false;
  if (position <= anchoredStart(state)) return true;
  return isLineTerminator(state.text.charCodeAt(position - 1), flags) && !splitsLineBreak(state, position, flags);
}

function isLineEnd(state: State, position: number, flags: number): boolean {
  const left = anchoredEnd(state) - position;
  if (left > 0) {
    if (!isLineTerminator(state.text.charCodeAt(position), flags) || splitsLineBreak(state, position, flags))
      return false;
    if (flags & MULTILINE) return true;
    if (left > 2 || (left === 2 && !splitsLineBreak(state, position + 1, flags))) return false;
  }
  state.dependOnEnd();
  return true;
}

/** An accent counts as part of a word if it sits on a letter or a digit. */
function isInWord(state: State, point: number, index: number, word: CharSet): boolean {
  if (word.has(point)) return true;
  if (point < 0x300 || categoryOf(point) !== NON_SPACING_MARK) return false;
  for (let at = index; at >= visibleStart(state); at--) {
    const before = codePointAt(state.text, at, state.text.length);
    if (categoryOf(before) !== NON_SPACING_MARK) return isInCategories(before, LETTERS | DIGITS);
  }
  return false;
}

function isWordBoundary(state: State, position: number, word: CharSet): boolean {
  const { text } = state;
  const isAfterWord =
    position > visibleStart(state) && isInWord(state, codePointBefore(text, position, 0), position - 1, word);
  if (position < visibleEnd(state)) {
    return isAfterWord !== isInWord(state, codePointAt(text, position, text.length), position, word);
  }
  state.dependOnEnd();
  return isAfterWord;
}

/** `\b{g}`. The JDK looks for only one boundary, the first after the last match, and accepts any place from there on. */
export const graphemeBoundary = /* @__PURE__ */ anchor((state, position) => {
  const { text, lastEnd } = state;
  if (position === visibleStart(state)) return true;
  if (position < visibleEnd(state)) {
    const isInPair = codePointAt(text, position - 1, text.length) > 0xffff;
    return !isInPair && endOfCluster(text, lastEnd, visibleEnd(state)) <= position;
  }
  state.dependOnEnd();
  return true;
});

/** The anchor for `^`, `$`, or a backslash and one of the letters A, B, G, Z, b and z. */
export function anchorFor(symbol: string, flags: number): StepNode {
  const terminator = flags & UNIX_LINES ? '\\n' : '[\\n\\r\\x85\\u2028\\u2029]';
  const notSplitting = flags & UNIX_LINES ? '' : '(?!(?<=\\r)\\n)';
  if (symbol === 'A' || (symbol === '^' && !(flags & MULTILINE))) return TEXT_START;
  if (symbol === 'G') return anchor((state, position) => position === state.previousEnd);
  if (symbol === 'z') return anchor(isTextEnd, '$');
  if (symbol === '^') {
    return anchor((state, at) => isLineStart(state, at, flags), `(?<=^|${terminator})(?!$)${notSplitting}`);
  }
  if (symbol === '$' || symbol === 'Z') {
    const own = symbol === 'Z' ? flags & ~MULTILINE : flags;
    const rest = own & MULTILINE ? `${terminator}|$` : `(?:${own & UNIX_LINES ? '' : '\\r\\n|'}${terminator})?$`;
    return anchor((state, at) => isLineEnd(state, at, own), `(?=${rest})${notSplitting}`);
  }
  const word = shorthandSet('w', flags)!;
  const hostSource = flags & UNICODE_CHARACTER_CLASS ? undefined : `\\${symbol}`;
  return anchor((state, at) => isWordBoundary(state, at, word) === (symbol === 'b'), hostSource, true);
}
