// ChoiceFormat's patterns, such as '0#none|1#one|1<several'.
import { DOUBLE } from '../../../internal/binaryRounding';
import { ieeeRemainder, nextDown, nextUp } from '../../../internal/floatArithmetic';
import { doubleToString } from '../../../internal/floatText';
import { noLimit, unorderedLimits } from '../../../internal/messages/messageFormat';
import { Double } from '../../../lang/Double';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';

/** The least number that gets a text, and the text. */
export type Choice = readonly [limit: number, text: string];

const RELATIONS = '#<\u2264';

function readLimit(text: string, relation: string): number {
  if (!text) throw new IllegalArgumentException(noLimit);
  const limit = text === '\u221e' ? Infinity : text === '-\u221e' ? -Infinity : Double.parseDouble(text);
  return relation === '<' && Number.isFinite(limit) ? nextUp(limit, DOUBLE) : limit;
}

/** As in Java, a part without a relation runs on into the next limit, and is dropped if it is the last. */
export function readChoices(pattern: string): Choice[] {
  const choices: Choice[] = [];
  let limit: number | undefined;
  let text = '';
  let isQuoted = false;
  for (const [token] of pattern.matchAll(/''|[^]/g)) {
    if (token === "'") isQuoted = !isQuoted;
    else if (!isQuoted && token === '|') {
      if (limit === undefined) continue;
      choices.push([limit, text]);
      [limit, text] = [undefined, ''];
    } else if (!isQuoted && limit === undefined && RELATIONS.includes(token)) {
      [limit, text] = [readLimit(text, token), ''];
      if (choices.length && limit <= choices.at(-1)![0]) throw new IllegalArgumentException(unorderedLimits);
    } else text += token[0];
  }
  return limit === undefined ? choices : [...choices, [limit, text]];
}

/** Of a limit and the double just below it, the one nearer to an integer is shown. */
function limitText(limit: number): string {
  if (Math.abs(limit) === Infinity) return limit > 0 ? '\u221e<' : '-\u221e<';
  const below = nextDown(limit, DOUBLE);
  const isRound = Math.abs(ieeeRemainder(limit, 1)) < Math.abs(ieeeRemainder(below, 1));
  return isRound ? `${doubleToString(limit)}#` : `${doubleToString(below)}<`;
}

export const choicePattern = (choices: readonly Choice[]): string =>
  choices
    .map(([limit, text]) => {
      const quote = /[<#\u2264|]/.test(text) ? "'" : '';
      return limitText(limit) + quote + text.replaceAll("'", "''") + quote;
    })
    .join('|');
