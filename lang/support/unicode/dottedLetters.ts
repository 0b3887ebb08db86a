// Turkish and Azeri tell i from ı by its dot. Lithuanian keeps the dot of an i under an accent.
import { codePointAt, codePointBefore, unitCountOf } from '../text/codePoints';
import { DOT_ROLES } from './contextData';

const MARK_ABOVE = 1;
/** A combining mark that leaves the place above the letter free. */
const MARK_ELSEWHERE = 2;
const SOFT_DOTTED = 3;

const DOT_ABOVE = 0x307;

const LITHUANIAN_ACCENTS: Readonly<Record<string, string | undefined>> = {
  Ì: 'i\u0307\u0300',
  Í: 'i\u0307\u0301',
  Ĩ: 'i\u0307\u0303',
};

/** The nearest character after the unit at `index` that is not a mark elsewhere, or 0. */
function nextAbove(text: string, index: number): number {
  for (let at = index + 1; at < text.length;) {
    const codePoint = codePointAt(text, at, text.length);
    if (DOT_ROLES.get(codePoint) !== MARK_ELSEWHERE) return codePoint;
    at += unitCountOf(codePoint);
  }
  return 0;
}

/** The character that a mark at `index` would sit on, or 0. */
function baseBelow(text: string, index: number): number {
  for (let at = index; at > 0;) {
    const codePoint = codePointBefore(text, at, 0);
    if (DOT_ROLES.get(codePoint) !== MARK_ELSEWHERE) return codePoint;
    at -= unitCountOf(codePoint);
  }
  return 0;
}

/** What the character at `index` becomes, if not what it does in other languages. */
export type CaseRule = (text: string, index: number) => string | undefined;

export const turkishLowerCase: CaseRule = (text, index) => {
  if (text[index] === 'İ') return 'i';
  if (text[index] === 'I') return nextAbove(text, index) === DOT_ABOVE ? 'i' : 'ı';
  return text.charCodeAt(index) === DOT_ABOVE && baseBelow(text, index) === 0x49 ? '' : undefined;
};

export const turkishUpperCase: CaseRule = (text, index) => (text[index] === 'i' ? 'İ' : undefined);

export const lithuanianLowerCase: CaseRule = (text, index) => {
  const letter = 'IJĮ'.indexOf(text[index]);
  if (letter >= 0 && DOT_ROLES.get(nextAbove(text, index)) === MARK_ABOVE) return `${'ijį'[letter]}\u0307`;
  return LITHUANIAN_ACCENTS[text[index]];
};

export const lithuanianUpperCase: CaseRule = (text, index) =>
  text.charCodeAt(index) === DOT_ABOVE && DOT_ROLES.get(baseBelow(text, index)) === SOFT_DOTTED ? '' : undefined;
