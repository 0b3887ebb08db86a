// The text before and after a number.
import type { Marker } from '../formats/fields';
import type { Signs } from './settings';

export interface Affix {
  readonly text: string;
  /**
   * For an affix that came from a pattern, which follows the symbols when they change. A quote and the next character
   * stand for a sign (`'-`, `'%`, `'‰`, `'¤`, and `'$` for the currency's code) or for a quote (`''`).
   */
  readonly template?: string;
}

/** The field and the key in Signs that each escaped character stands for. */
const SIGNS: Readonly<Record<string, [part: string, sign: keyof Signs] | undefined>> = {
  '-': ['sign', 'minus'],
  '%': ['percent', 'percent'],
  '\u2030': ['per mille', 'perMille'],
  '\xa4': ['currency', 'currencySymbol'],
  $: ['currency', 'currencyCode'],
};

/** `mark` is told where each sign lies, for an affix that starts at `offset`. */
export function expand(template: string, signs: Signs, mark?: Marker, offset = 0): Affix {
  const text = template.replace(/'(.)/g, (_, escaped: string, at: number) => {
    const sign = SIGNS[escaped];
    const shown = sign ? (signs[sign[1]] as string) : escaped;
    if (sign) mark?.(sign[0], offset + at, offset + at + shown.length);
    offset += shown.length - 2;
    return shown;
  });
  return { text, template };
}

export const withSigns = (affixes: readonly Affix[], signs: Signs): Affix[] =>
  affixes.map((affix) => (affix.template === undefined ? affix : expand(affix.template, signs)));
