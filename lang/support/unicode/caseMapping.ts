import { TextBuffer } from '../text/TextBuffer';
import { EXPANSIONS, TO_LOWER_CASE, TO_UPPER_CASE, UPPER_TO_TITLE_CASE } from './caseData';

export const lowerCaseOf = (codePoint: number): number => codePoint + TO_LOWER_CASE.get(codePoint);

export const upperCaseOf = (codePoint: number): number => codePoint + TO_UPPER_CASE.get(codePoint);

export const titleCaseOf = (codePoint: number): number => upperCaseOf(codePoint) + UPPER_TO_TITLE_CASE.get(codePoint);

let expansions: Map<string, string> | undefined;

export function capitalsOf(character: string): string {
  expansions ??= new Map(EXPANSIONS.split(' ').map((word) => [word[0], word.slice(1)]));
  return expansions.get(character) ?? String.fromCodePoint(upperCaseOf(character.codePointAt(0)!));
}

/** A string's upper case in the root locale. The host is trusted with ASCII alone, since its Unicode version varies. */
export function upperCaseText(text: string): string {
  if (!/[\x80-\uffff]/.test(text)) return text.toUpperCase();
  const capitals = new TextBuffer(0);
  for (const character of text) capitals.append(capitalsOf(character));
  return capitals.toString();
}
