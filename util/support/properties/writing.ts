// Writes the lines of a .properties file.

const ESCAPES: Readonly<Record<string, string>> = { '\t': 't', '\n': 'n', '\r': 'r', '\f': 'f' };

const unicodeEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;

const escaped = (text: string, special: RegExp): string =>
  text.replace(special, (unit) => `\\${ESCAPES[unit] ?? unit}`);

export function pairLine(key: string, value: string, isAscii: boolean): string {
  const line = `${escaped(key, /[ \\\t\n\r\f=:#!]/g)}=${escaped(value, /^ |[\\\t\n\r\f=:#!]/g)}`;
  return `${isAscii ? line.replace(/[^ -~]/g, unicodeEscape) : line}\n`;
}

export const commentLines = (comment: string): string =>
  `#${comment
    .replace(/[\u0100-\uffff]/g, unicodeEscape)
    .replace(/\r\n?/g, '\n')
    .replace(/\n(?![#!])/g, '\n#')}\n`;
