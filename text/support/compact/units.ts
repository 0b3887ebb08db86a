// Compact patterns. Each serves the numbers of one power of ten, and has a form for each plural category.
import * as messages from '../../../internal/messages/numberFormat';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { expand, type Affix } from '../numbers/affixes';
import type { Signs } from '../numbers/settings';
import type { PluralRules } from './plurals';

export interface Form {
  /** The positive prefix and suffix, then the negative. */
  readonly affixes: readonly Affix[];
  /** A form without, such as Italian's 'mille', stands for the whole number. */
  readonly showsDigits: boolean;
}

export interface Unit {
  /** Numbers are divided by ten to this power. */
  readonly power: number;
  readonly forms: ReadonlyMap<string, Form>;
  readonly isEmpty: boolean;
}

export interface Units {
  readonly list: readonly Unit[];
  readonly categoryOf: PluralRules;
}

const NONE: Affix = { text: '' };
const NO_FORM: Form = { affixes: [NONE, NONE, NONE, NONE], showsDigits: true };

export function formOf({ list, categoryOf }: Units, index: number, value: number): Form {
  const { forms } = list[index];
  return forms.get(categoryOf(value)) ?? forms.get('other') ?? NO_FORM;
}

function readForm(pattern: string, signs: Signs): [form: Form, zeros: number] {
  const fail = (fault: string): never => {
    throw new IllegalArgumentException(messages.badPattern(fault, pattern));
  };
  const templates = ['', '', '', ''];
  let side = 0;
  let zeros = 0;
  for (const [token] of pattern.matchAll(/''|'(?:''|[^'])*'?|[^]/g)) {
    if (token === '0') {
      if (side < 2) zeros++;
      side |= 1;
    } else if (token === ';' && side === 1) side = 2;
    else if (/^[;.,#%\u2030\xa4]$/.test(token)) fail(messages.unquoted(token));
    else if (token[0] !== "'") templates[side] += token === '-' ? "'-" : token;
    else if (token.split("'").length % 2 === 0) fail(messages.INVALID_QUOTE);
    else templates[side] += token === "''" ? token : token.slice(1, -1);
  }
  const [prefix, suffix, minusPrefix, minusSuffix] = templates;
  const isPlain = side < 2 || pattern.endsWith(';') || (minusPrefix === prefix && minusSuffix === suffix);
  if (isPlain) templates.splice(2, 2, `'-${prefix}`, suffix);
  // A pattern of zeros alone leaves the number to the decimal pattern, sign and all.
  const affixes = prefix || suffix ? templates.map((template) => expand(template, signs)) : NO_FORM.affixes;
  return [{ affixes, showsDigits: zeros > 0 }, zeros];
}

export function readUnit(pattern: string | null, index: number, signs: Signs): Unit {
  if (pattern == null) throw new IllegalArgumentException(messages.nullCompactPattern(index));
  const plural = /^\{(.*)\}$/.exec(pattern)?.[1].matchAll(/(zero|one|two|few|many|other):((?:' '|[^ ])+)/g);
  const forms = new Map<string, Form>();
  let power: number | undefined;
  for (const [, category, text] of plural ?? [['', 'other', pattern]]) {
    const [form, zeros] = readForm(text, signs);
    if (zeros > index + 1) throw new IllegalArgumentException(messages.tooManyZeros(text, index));
    forms.set(category, form);
    // One divisor serves every form, and the first decides it.
    power ??= form.affixes === NO_FORM.affixes ? 0 : index + 1 - (zeros || 1);
  }
  return { power: power ?? 0, forms, isEmpty: !pattern };
}
