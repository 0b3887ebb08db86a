// Grouping digits and writing them in another script. A number can have millions of them, and one replacement over all
// would hold every match in memory at once, so long texts are worked on in pieces.
import { checkTextLength } from '../../../lang/support/arithmetic/limits';

const ZERO = 0x30;
const PIECES = /[^]{1,3000}/g;

/** Replaces each match of `sign`, which is one unit long. */
export const replaceSigns = (text: string, sign: RegExp, replacement: (sign: string) => string): string =>
  text.replace(PIECES, (piece) => piece.replace(sign, replacement));

function shiftDigits(text: string, zero: number): string {
  const units = [];
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    units.push(unit >= ZERO && unit <= ZERO + 9 ? unit - ZERO + zero : unit);
  }
  return String.fromCharCode(...units);
}

export function inScript(text: string, zero: string): string {
  if (zero === '0') return text;
  const unit = zero.charCodeAt(0);
  return text.length < 3000 ? shiftDigits(text, unit) : text.replace(PIECES, (piece) => shiftDigits(piece, unit));
}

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
