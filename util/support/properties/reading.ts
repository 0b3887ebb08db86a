// Reads the text of a .properties file.
import { malformedEscape } from '../../../internal/messages/bundles';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

function isContinued(line: string): boolean {
  let start = line.length;
  while (line[start - 1] === '\\') start--;
  return (line.length - start) % 2 === 1;
}

/** Joins the lines that end in a backslash, and drops comments and empty lines. */
function* logicalLines(text: string): Generator<string> {
  let pending = '';
  for (const { 0: whole, 1: line, 2: ending, index } of text.matchAll(/[ \t\f]*([^\r\n]*)(\r\n?|\n|$)/g)) {
    if (!pending && /^(?:[#!]|$)/.test(line)) continue;
    const continues = isContinued(line);
    pending += continues ? line.slice(0, -1) : line;
    // A lone backslash at the very end gives the JDK an empty key, unless both CR and LF follow it.
    if (continues && (index + whole.length < text.length || ending.length > 1)) continue;
    yield pending;
    pending = '';
  }
}

const unescaped = (text: string): string =>
  text.replace(/\\(?:u([\da-fA-F]{4})|([^]))/g, (_, hex: string | undefined, character: string) => {
    if (hex) return String.fromCharCode(parseInt(hex, 16));
    if (character === 'u') throw new IllegalArgumentException(malformedEscape);
    return ESCAPES[character] ?? character;
  });

/** Gives one pair at a time, so that those before a malformed escape are kept. */
export function* pairsIn(text: string): Generator<[key: string, value: string]> {
  for (const line of logicalLines(text)) {
    let end = 0;
    while (end < line.length && !'=: \t\f'.includes(line[end])) end += line[end] === '\\' ? 2 : 1;
    yield [unescaped(line.slice(0, end)), unescaped(line.slice(end).replace(/^[ \t\f]*[=:]?[ \t\f]*/, ''))];
  }
}
