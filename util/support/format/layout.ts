// Signs, grouping and padding. Whatever grows by a number from the format is measured before it is built.
import { checkTextLength } from '../../../lang/support/arithmetic/limits';
import { groupDigits } from '../locale/digits';
import { hasFlag, type Specifier } from './specifier';

export function zeros(count: number): string {
  checkTextLength(count);
  return count > 0 ? '0'.repeat(count) : '';
}

export function justify(specifier: Specifier, text: string): string {
  const { width } = specifier;
  if (width === undefined) return text;
  checkTextLength(width);
  return hasFlag(specifier, '-') ? text.padEnd(width) : text.padStart(width);
}

/** Puts commas between thousands if the specifier asks for them. */
export function grouped(specifier: Specifier, digits: string): string {
  const { groupingSize = 3 } = specifier;
  return hasFlag(specifier, ',') ? groupDigits(digits, groupingSize, ',') : digits;
}

/** What goes before and after a number's magnitude. */
export function signsOf(specifier: Specifier, isNegative: boolean): [before: string, after: string] {
  if (isNegative) return hasFlag(specifier, '(') ? ['(', ')'] : ['-', ''];
  return [hasFlag(specifier, '+') ? '+' : hasFlag(specifier, ' ') ? ' ' : '', ''];
}

/** The zeros that bring a number of `length` units up to the width, if the specifier asks for them. */
export const zeroPadding = (specifier: Specifier, length: number): string =>
  hasFlag(specifier, '0') ? zeros(specifier.width! - length) : '';

export function signedNumber(specifier: Specifier, isNegative: boolean, magnitude: string, prefix = ''): string {
  const [before, after] = signsOf(specifier, isNegative);
  const padding = zeroPadding(specifier, before.length + prefix.length + magnitude.length + after.length);
  return before + prefix + padding + magnitude + after;
}
