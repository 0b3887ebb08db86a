import { trimControls } from '../../internal/trimControls';
import { intArg, stringArg } from '../../lang/support/arguments/arguments';
import { linesOf } from '../../lang/support/text/lines';
import { TextBuffer } from '../../lang/support/text/TextBuffer';
import { repeat } from './editing';

/** `Character.isWhitespace`, without Unicode's tables: the separators that may break a line, and nine controls. */
function isWhitespace(unit: number): boolean {
  if (unit <= 0x20) return unit >= 0x1c || (unit >= 0x09 && unit <= 0x0d);
  if (unit < 0x1680) return false;
  if (unit >= 0x2000 && unit <= 0x200a) return unit !== 0x2007;
  return unit === 0x1680 || unit === 0x2028 || unit === 0x2029 || unit === 0x205f || unit === 0x3000;
}

function indentOf(text: string): number {
  let count = 0;
  while (count < text.length && isWhitespace(text.charCodeAt(count))) count++;
  return count;
}

/** Removes spaces and every unit below them from both ends. */
export function trim(text: string): string {
  return trimControls(stringArg(text, 'String.trim'));
}

/** Removes what `Character.isWhitespace` names from both ends. */
export function strip(text: string): string {
  return stripTrailing(stripLeading(stringArg(text, 'String.strip')));
}

export function stripLeading(text: string): string {
  return stringArg(text, 'String.stripLeading').slice(indentOf(text));
}

export function stripTrailing(text: string): string {
  let end = stringArg(text, 'String.stripTrailing').length;
  while (end > 0 && isWhitespace(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

export function isBlank(text: string): boolean {
  return indentOf(stringArg(text, 'String.isBlank')) === text.length;
}

/** Adds or removes `count` blanks at the start of each line, and ends each with '\n'. */
export function indent(text: string, count: number): string {
  const change = intArg(count, 'String.indent');
  if (!stringArg(text, 'String.indent')) return '';
  const margin = repeat(' ', Math.max(change, 0));
  const result = new TextBuffer(0);
  for (const line of linesOf(text)) {
    result.append(`${margin}${change < 0 ? line.slice(Math.min(-change, indentOf(line))) : line}\n`);
  }
  return result.toString();
}

/** Removes the indentation that all lines share, and blanks at their ends, as for a text block. */
export function stripIndent(text: string): string {
  // The last line counts even when it is blank, or empty after a final line break.
  const terminated = `${stringArg(text, 'String.stripIndent')}${text.endsWith('\r') ? '\r' : '\n'}`;
  let [shared, lastIndent] = [Infinity, 0];
  for (const line of linesOf(terminated)) {
    lastIndent = indentOf(line);
    if (lastIndent < line.length) shared = Math.min(shared, lastIndent);
  }
  const result = new TextBuffer(0);
  for (const line of linesOf(terminated)) result.append(`${stripTrailing(line.slice(Math.min(shared, lastIndent)))}\n`);
  return result.toString().slice(0, -1);
}
