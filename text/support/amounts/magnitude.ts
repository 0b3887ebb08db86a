// Reads the digits of an amount, and holds its separators to their places.
import * as causes from '../../../internal/messages/amount';
import type { Conventions } from './conventions';

export type Refuse = (cause: string) => never;

/** In thousands, in the locale's own groups, or in India's lakhs and crores. No one groups a leading zero. */
function isWellGrouped([first, ...rest]: string[], ownSize: number): boolean {
  const fits = (size: number, lastSize: number): boolean =>
    first.length <= size && rest.every(({ length }, index) => length === (index < rest.length - 1 ? size : lastSize));
  return first >= '1' && (fits(3, 3) || fits(2, 3) || fits(ownSize, ownSize));
}

function ungrouped(whole: string, hasPoint: boolean, conventions: Conventions, refuse: Refuse): string {
  const marks = whole.match(/\D/g);
  if (!marks) return whole;
  const [mark] = marks;
  const point = conventions.points[0];
  // A French '1.234' could mean either, but '1.234,50' and '1.234.567' cannot.
  if (!conventions.groupings.includes(mark) && !hasPoint && marks.length < 2)
    refuse(causes.foreignSeparator(mark, point));
  const other = marks.find((each) => each !== mark);
  if (other) refuse(causes.mixedGrouping(mark, other));
  const groups = whole.split(mark);
  if (!isWellGrouped(groups, conventions.groupingSize)) refuse(causes.misplacedGrouping(mark, point));
  return groups.join('');
}

/** Gives the number as BigDecimal reads it. */
export function readMagnitude(text: string, conventions: Conventions, refuse: Refuse): string {
  const exponent = /e[+-]?(\d+)$/i.exec(text);
  // No spreadsheet writes more, and a short text should not stand for a huge number.
  if (exponent && exponent[1].length > 3) refuse(causes.LONG_EXPONENT);
  const mantissa = text.slice(0, exponent?.index);
  let pointAt = -1;
  for (let index = 0; index < mantissa.length; index++) {
    const character = mantissa[index];
    if (character >= '0' && character <= '9') continue;
    if (conventions.points.includes(character)) {
      if (pointAt >= 0) refuse(causes.MANY_POINTS);
      pointAt = index;
    } else if (!conventions.groupings.includes(character) && !'.,'.includes(character))
      refuse(causes.unexpected(String.fromCodePoint(mantissa.codePointAt(index)!)));
    else if (pointAt >= 0) refuse(causes.groupingAfterPoint(character, mantissa[pointAt]));
  }
  const whole = pointAt < 0 ? mantissa : mantissa.slice(0, pointAt);
  return (
    ungrouped(whole, pointAt >= 0, conventions, refuse) +
    (pointAt < 0 ? '' : `.${mantissa.slice(pointAt + 1)}`) +
    (exponent?.[0] ?? '')
  );
}
