// As much of MessageFormat as log messages use: {0}, {1} and so on, with apostrophes for quoting.
import { unbox } from '../../../lang/support/arguments/arguments';
import { isInstanceOf } from '../../../lang/support/classes/classInfo';
import { textOf } from '../../../lang/support/text/valueText';
import { formatText } from '../format/format';

/** Groups the digits, and rounds to three places with ties going to the even digit. `text` has no exponent. */
function numberText(text: string): string {
  const [, sign, whole, fraction = ''] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(text)!;
  const kept = BigInt(whole + fraction.slice(0, 3).padEnd(3, '0'));
  const dropped = fraction.slice(3).replace(/0+$/, '');
  const digits = `${kept + (dropped > '5' ? 1n : dropped === '5' ? kept & 1n : 0n)}`.padStart(4, '0');
  return sign + formatText('%,d', [BigInt(digits.slice(0, -3))]) + `.${digits.slice(-3)}`.replace(/\.?0*$/, '');
}

function parameterText(value: unknown): string {
  const primitive = unbox(value);
  if (typeof primitive === 'number') {
    return Math.abs(primitive) < 2 ** 53 ? numberText(primitive.toFixed(100)) : textOf(value);
  }
  if (typeof primitive === 'bigint' || isInstanceOf(value, 'java.math.BigInteger')) return numberText(`${primitive}`);
  if (!isInstanceOf(value, 'java.math.BigDecimal')) return textOf(value);
  return numberText((value as { toPlainString(): string }).toPlainString());
}

/** A parameter with a style, as in {0,number,#}, is given as its `toString()`. A pattern with a stray brace is left alone. */
export function messageText(pattern: string, parameters: readonly unknown[]): string {
  let [isQuoted, isValid] = [false, true];
  let text = '';
  const tokens = /''|'|\{(\d+)(,[^{}']*)?\}|\{|[^'{]+/g;
  for (const [token, index, style] of pattern.matchAll(tokens)) {
    if (token === "'") isQuoted = !isQuoted;
    else if (token === "''") text += "'";
    else if (isQuoted || token[0] !== '{') text += token;
    else if (token === '{') isValid = false;
    else if (+index >= parameters.length) text += `{${+index}}`;
    else text += (style ? textOf : parameterText)(parameters[+index]);
  }
  return isValid ? text : pattern;
}
