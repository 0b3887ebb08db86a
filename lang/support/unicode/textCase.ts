// A string's case in a language. The host is trusted with Latin-1 alone, since its Unicode version varies.
import { isLatin1 } from '../../../internal/latin1';
import { unitCountOf } from '../text/codePoints';
import { TextBuffer } from '../text/TextBuffer';
import { capitalsOf, lowerCaseOf, upperCaseText } from './caseMapping';
import {
  lithuanianLowerCase,
  lithuanianUpperCase,
  turkishLowerCase,
  turkishUpperCase,
  type CaseRule,
} from './dottedLetters';
import { isFinalSigma } from './finalSigma';

const isTurkic = (language: string): boolean => language === 'tr' || language === 'az';

function smallLettersAt(text: string, index: number): string {
  if (text[index] === 'Σ') return isFinalSigma(text, index) ? 'ς' : 'σ';
  return text[index] === 'İ' ? 'i\u0307' : String.fromCodePoint(lowerCaseOf(text.codePointAt(index)!));
}

const capitalsAt = (text: string, index: number): string => capitalsOf(String.fromCodePoint(text.codePointAt(index)!));

function mapText(text: string, usual: typeof capitalsAt, special: CaseRule | undefined): string {
  const mapped = new TextBuffer(0);
  // The JDK applies a language's rules only from the first character that changes in any language. It counts İ and
  // any high surrogate as such.
  let hasChanged = false;
  for (let index = 0; index < text.length; index += unitCountOf(text.codePointAt(index)!)) {
    const letters = usual(text, index);
    hasChanged ||= !text.startsWith(letters, index) || /^[İ\ud800-\udbff]/.test(letters);
    mapped.append((hasChanged ? special?.(text, index) : undefined) ?? letters);
  }
  return mapped.toString();
}

export function lowerCaseIn(text: string, language: string): string {
  const special = isTurkic(language) ? turkishLowerCase : language === 'lt' ? lithuanianLowerCase : undefined;
  return !special && isLatin1(text) ? text.toLowerCase() : mapText(text, smallLettersAt, special);
}

export function upperCaseIn(text: string, language: string): string {
  const special = isTurkic(language) ? turkishUpperCase : language === 'lt' ? lithuanianUpperCase : undefined;
  return special ? mapText(text, capitalsAt, special) : upperCaseText(text);
}
