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

/** Gives each part as soon as it is read, since Java's appendReplacement can keep what came before a fault. */
export function readTemplate(replacement: string, tree: Tree, accept: (part: string | number) => void): void {
  let start = 0;
  for (let index = 0; index < replacement.length; index++) {
    if (replacement[index] !== '\\' && replacement[index] !== '$') continue;
    accept(replacement.slice(start, index));
    if (replacement[index] === '\\') {
      start = ++index;
      if (start === replacement.length) throw new IllegalArgumentException(messages.nothingToEscape);
    } else {
      const [group, end] = readReference(replacement, index + 1, tree);
      accept(group);
      index = (start = end) - 1;
    }
  }
  accept(replacement.slice(start));
}

export function parseTemplate(replacement: string, tree: Tree): Template {
  const parts: (string | number)[] = [];
  readTemplate(replacement, tree, (part) => part !== '' && parts.push(part));
  return parts;
}

export const textOfPart = (part: string | number, match: Pick<Attempt, 'textOf'>): string =>
  typeof part === 'string' ? part : (match.textOf(part) ?? '');

/** `String.replaceAll` and `replaceFirst`. As in Java, the replacement is looked at only if there is a match. */
export function replaceMatches(regex: Regex, text: string, replacement: unknown, all: boolean, method: string): string {
  let match: Attempt | null = firstAttempt(regex, wholeOf(text));
  if (match.start < 0) return text;
  const template = parseTemplate(stringArg(replacement, method), regex.tree);
  const result = new TextBuffer(0);
  let copied = 0;
  for (; match && match.start >= 0; match = all ? match.next() : null) {
    result.append(text.slice(copied, match.start));
    for (const part of template) result.append(textOfPart(part, match));
    copied = match.end;
  }
  result.append(text.slice(copied));
  return result.toString();
}
