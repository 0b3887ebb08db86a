import { heapSpace } from '../../../internal/messages/classes';
import { OutOfMemoryError } from '../../../lang/OutOfMemoryError';
import { arrayOf } from '../../../lang/support/classes/arrays';
import { sliceOfUnits, type CodeUnits } from '../../../lang/support/text/codePoints';
import { firstAttempt, type Attempt } from './Attempt';
import type { Regex } from './Regex';
import { wholeOf } from './State';

/** Engines abort, rather than throw, when an array of strings outgrows their heap. */
const MAX_PIECES = 2 ** 25;

/** The matches that split a text. An empty one at its start does not. */
function firstDelimiter(regex: Regex, text: CodeUnits): Attempt | null {
  const first = firstAttempt(regex, wholeOf(text));
  return first.end === 0 ? first.next() : first;
}

function piecesOf(regex: Regex, text: CodeUnits, limit: number, withDelimiters: boolean): string[] {
  const pieces: string[] = [];
  let start = 0;
  let match = firstDelimiter(regex, text);
  for (let count = 1; match && match.start >= 0 && count !== limit; count++, match = match.next()) {
    if (pieces.push(sliceOfUnits(text, start, match.start)) > MAX_PIECES) throw new OutOfMemoryError(heapSpace);
    if (withDelimiters) pieces.push(match.textOf(0)!);
    start = match.end;
  }
  pieces.push(sliceOfUnits(text, start, text.length));
  return pieces;
}

/** `Pattern.split`. */
export function splitText(regex: Regex, text: CodeUnits, limit: number, withDelimiters: boolean): string[] {
  const isPlain = regex.literal && typeof text === 'string' && limit <= 0 && !withDelimiters;
  const pieces =
    isPlain && text.length < MAX_PIECES
      ? (text as string).split(regex.literal)
      : piecesOf(regex, text, limit, withDelimiters);
  if (limit === 0 && pieces.length > 1) while (pieces.at(-1) === '') pieces.pop();
  return arrayOf(String, pieces);
}

/** What `splitText` gives with no limit, found as it is asked for. */
export function* splitLazily(regex: Regex, read: () => CodeUnits): Generator<string> {
  const text = read();
  if (text.length === 0) yield '';
  // An empty piece counts only if one that is not empty follows.
  let emptyPieces = 0;
  let match = firstDelimiter(regex, text);
  for (let start = 0; start < text.length; start = match.end, match = match.next()) {
    const end = match && match.start >= 0 ? match.start : text.length;
    if (end === start) emptyPieces++;
    else {
      for (; emptyPieces > 0; emptyPieces--) yield '';
      yield sliceOfUnits(text, start, end);
    }
    if (!match || match.start < 0) return;
  }
}
