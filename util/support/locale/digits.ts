// Grouping digits and writing them in another script. A number can have millions of them, and one replacement over all
// would hold every match in memory at once, so long texts are worked on in pieces.
import { checkTextLength } from '../../../lang/support/arithmetic/limits';

const PIECES = /[^]{1,3000}/g;

/** Replaces each match of `sign`, which is one unit long. */
export const replaceSigns = (text: string, sign: RegExp, replacement: (sign: string) => string): string =>
  text.replace(PIECES, (piece) => piece.replace(sign, replacement));

export const inScript = (text: string, zero: string): string =>
  zero === '0' ? text : replaceSigns(text, /\d/g, (digit) => String.fromCharCode(zero.charCodeAt(0) + Number(digit)));

export function groupDigits(digits: string, size: number, separator: string): string {
  const { length } = digits;
  if (!size || length <= size) return digits;
  checkTextLength(length + length / size);
  let end = length % size || size;
  let text = digits.slice(0, end);
  while (end < length) {
    let piece = '';
    for (let left = 1000; left && end < length; left--) piece += separator + digits.slice(end, (end += size));
    // Reading a unit makes the engine flatten the piece, and drop the chain of its parts.
    if (end < length) piece.charCodeAt(0);
    text += piece;
  }
  return text;
}
