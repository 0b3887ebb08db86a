// The plain text of a value that fits a number, made in one piece. The engine's own printing of a number, and joining
// the parts, take longer.
import { MINUS, POINT } from '../../../internal/digits';

const { fromCharCode } = String;

/** The most places that `shortText` takes. */
export const SHORT_PLACES = 15;

/** The text's units, the last one first. The longest has a sign, 16 digits and a point. */
const u = /* @__PURE__ */ new Uint8Array(18);

/** Spelling the units out is much faster than spreading them, and the usual lengths are spared the slice. */
function textOfUnits(length: number): string {
  switch (length) {
    case 4:
      return fromCharCode(u[3], u[2], u[1], u[0]);
    case 5:
      return fromCharCode(u[4], u[3], u[2], u[1], u[0]);
    case 6:
      return fromCharCode(u[5], u[4], u[3], u[2], u[1], u[0]);
    case 7:
      return fromCharCode(u[6], u[5], u[4], u[3], u[2], u[1], u[0]);
    case 8:
      return fromCharCode(u[7], u[6], u[5], u[4], u[3], u[2], u[1], u[0]);
    case 9:
      return fromCharCode(u[8], u[7], u[6], u[5], u[4], u[3], u[2], u[1], u[0]);
    case 10:
      return fromCharCode(u[9], u[8], u[7], u[6], u[5], u[4], u[3], u[2], u[1], u[0]);
    case 11:
      return fromCharCode(u[10], u[9], u[8], u[7], u[6], u[5], u[4], u[3], u[2], u[1], u[0]);
    case 12:
      return fromCharCode(u[11], u[10], u[9], u[8], u[7], u[6], u[5], u[4], u[3], u[2], u[1], u[0]);
    case 13:
      return fromCharCode(u[12], u[11], u[10], u[9], u[8], u[7], u[6], u[5], u[4], u[3], u[2], u[1], u[0]);
    default:
      // prettier-ignore
      return fromCharCode(u[17], u[16], u[15], u[14], u[13], u[12], u[11], u[10], u[9], u[8], u[7], u[6],
        u[5], u[4], u[3], u[2], u[1], u[0]).slice(18 - length);
  }
}

/** Appends an int's digits, stepping over the point, and then zeros until the text is longer than `padding`. */
function appendDigits(rest: number, length: number, point: number, padding: number): number {
  do {
    if (length === point) u[length++] = POINT;
    const tens = (rest / 10) | 0;
    u[length++] = 0x30 + rest - tens * 10;
    rest = tens;
  } while (rest > 0 || length <= padding);
  return length;
}

export function shortText(unscaled: number, places: number): string {
  const point = places > 0 ? places : -1;
  let magnitude = Math.abs(unscaled);
  let length = 0;
  if (magnitude >= 1e9) {
    // The last eight digits fit an int, and so does the rest.
    const upper = Math.floor(magnitude / 1e8);
    length = appendDigits((magnitude - upper * 1e8) | 0, 0, point, places > 0 && places < 8 ? 8 : 7);
    magnitude = upper;
  }
  length = appendDigits(magnitude | 0, length, point, places);
  u[length] = MINUS;
  return textOfUnits(length + +(unscaled < 0));
}
