import * as messages from '../../../internal/messages/regex';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { IndexOutOfBoundsException } from '../../../lang/IndexOutOfBoundsException';
import { stringArg } from '../../../lang/support/arguments/arguments';
import { TextBuffer } from '../../../lang/support/text/TextBuffer';
import { firstAttempt, type Attempt } from './Attempt';
import type { Regex } from './Regex';
import { isDigit } from './Scanner';
import { wholeOf } from './State';
import type { Tree } from './tree';

/** Literal text, and the numbers of groups. */
export type Template = readonly (string | number)[];

/** Reads `{name}` at `start`, and gives its group and the index after it. */
function readName(replacement: string, start: number, { names }: Tree): [group: number, end: number] {
  const name = /^[a-zA-Z0-9]*/.exec(replacement.slice(start + 1))![0];
  const end = start + name.length + 2;
  if (!name) throw new IllegalArgumentException(messages.emptyReference);
  if (replacement[end - 1] !== '}') throw new IllegalArgumentException(messages.unclosedReference);
  if (isDigit(name[0])) throw new IllegalArgumentException(messages.referenceStartsWithDigit(name));
  if (!names.has(name)) throw new IllegalArgumentException(messages.unknownReference(name));
  return [names.get(name)!, end];
}

/** Reads what follows a `$`. A further digit belongs to a number only if there is such a group. */
function readReference(replacement: string, start: number, tree: Tree): [group: number, end: number] {
  if (start === replacement.length) throw new IllegalArgumentException(messages.missingReference);
  if (replacement[start] === '{') return readName(replacement, start, tree);
  if (!isDigit(replacement[start])) throw new IllegalArgumentException(messages.illegalReference);
  let [group, end] = [+replacement[start], start + 1];
  while (isDigit(replacement.charAt(end)) && group * 10 + +replacement[end] <= tree.groupCount) {
    group = group * 10 + +replacement[end++];
  }
  if (group > tree.groupCount) throw new IndexOutOfBoundsException(messages.noGroup(group));
  return [group, end];
}

export function parseTemplate(replacement: string, tree: Tree): Template {
  const parts: (string | number)[] = [];
  let start = 0;
  for (let index = 0; index < replacement.length; index++) {
    if (replacement[index] === '\\') {
      parts.push(replacement.slice(start, index));
      start = ++index;
      if (start === replacement.length) throw new IllegalArgumentException(messages.nothingToEscape);
    } else if (replacement[index] === '$') {
      const [group, end] = readReference(replacement, index + 1, tree);
      parts.push(replacement.slice(start, index), group);
      index = (start = end) - 1;
    }
  }
  parts.push(replacement.slice(start));
  return parts;
}

export function expand(template: Template, match: Pick<Attempt, 'textOf'>): string {
  if (template.length === 1) return template[0] as string;
  const text = new TextBuffer(0);
  for (const part of template) text.append(typeof part === 'string' ? part : (match.textOf(part) ?? ''));
  return text.toString();
}

/** `String.replaceAll` and `replaceFirst`. As in Java, the replacement is looked at only if there is a match. */
export function replaceMatches(regex: Regex, text: string, replacement: unknown, all: boolean, method: string): string {
  let match: Attempt | null = firstAttempt(regex, wholeOf(text));
  if (match.start < 0) return text;
  const template = parseTemplate(stringArg(replacement, method), regex.tree);
  const result = new TextBuffer(0);
  let copied = 0;
  for (; match && match.start >= 0; match = all ? match.next() : null) {
    result.append(text.slice(copied, match.start) + expand(template, match));
    copied = match.end;
  }
  result.append(text.slice(copied));
  return result.toString();
}
