// Reads a number and its unit.
import { illegalStart } from '../../../internal/messages/numberFormat';
import { IndexOutOfBoundsException } from '../../../lang/IndexOutOfBoundsException';
import type { Number as JavaNumber } from '../../../lang/Number';
import { boxedNumber } from '../../../lang/support/boxes/lightNumbers';
import { BigDecimal } from '../../../math/BigDecimal';
import type { ParsePosition } from '../../ParsePosition';
import { decimalOf, isAt, longIfWhole, primitiveOfScanned } from '../numbers/parsing';
import { scanNumber, type Scanned } from '../numbers/scanning';
import type { Compact } from './compactPrinting';
import { formOf, type Form } from './units';

/** An affix that stands in the text, and its unit. The index is -1 for the decimal pattern's own affix. */
interface Found {
  readonly text: string;
  readonly index: number;
}

/**
 * The first number in the text decides which plural form each unit must have. The JDK reads it without its point, and
 * not at all if it starts with one.
 */
function pluralValue(text: string, start: number, { settings }: Compact): number {
  const first = start + text.slice(start).search(/\p{Nd}/u);
  if (first > start && text[first - 1] === settings.signs.decimal) return NaN;
  const lenient = { ...settings, isStrict: false, isGrouped: false, parsesIntegerOnly: false };
  const scanned = first >= start && scanNumber(text, first, lenient, false);
  return scanned ? Number(scanned.digits) : 1;
}

/** The longest of the units' affixes that `fits`, and of those the first. Failing that, the plain one. */
function findAffix(
  affixes: (string | undefined)[],
  plain: string,
  fits: (affix: string) => boolean,
): Found | undefined {
  let found: Found | undefined;
  affixes.forEach((text, index) => {
    if (text && text !== plain && fits(text) && text.length > (found?.text.length ?? 0)) found = { text, index };
  });
  return found ?? (fits(plain) ? { text: plain, index: -1 } : undefined);
}

/** Where a positive and a negative affix both stand, only the longer counts. */
function longer([plus, minus]: (Found | undefined)[]): (Found | undefined)[] {
  const lead = plus && minus ? plus.text.length - minus.text.length : 0;
  return [lead < 0 ? undefined : plus, lead > 0 ? undefined : minus];
}

function numberOf(scanned: Scanned, power: number, isNegative: boolean, { settings }: Compact): JavaNumber {
  if (scanned.isInfinite) return boxedNumber(isNegative ? -Infinity : Infinity);
  if (settings.parsesBigDecimal) return decimalOf(scanned, isNegative).multiply(BigDecimal.TEN.pow(power));
  const value = primitiveOfScanned(scanned, isNegative, settings.parsesIntegerOnly);
  if (!power || !value || Math.abs(Number(value)) === Infinity) return boxedNumber(value);
  if (typeof value === 'number') return boxedNumber(longIfWhole(value * Number(`1e${power}`)));
  const product = value * 10n ** BigInt(power);
  return boxedNumber(BigInt.asIntN(64, product) === product ? product : Number(value) * Number(`1e${power}`));
}

export function parseCompact(compact: Compact, text: string, position: ParsePosition): JavaNumber | null {
  const { settings, plain, units } = compact;
  const start = position.getIndex();
  if (start < 0 || start > text.length) throw new IndexOutOfBoundsException(illegalStart);
  const fail = (index: number): null => (position.setErrorIndex(index), null);
  if (isAt(text, settings.signs.nan, start)) {
    position.setIndex(start + settings.signs.nan.length);
    return boxedNumber(NaN);
  }
  const value = pluralValue(text, start, compact);
  const forms: Form[] = units.list.map((_, index) => formOf(units, index, value));
  const prefixes = longer(
    [0, 2].map((side) =>
      findAffix(
        forms.map(({ affixes }) => affixes[side].text),
        plain.affixes[side].text,
        (affix) => isAt(text, affix, start),
      ),
    ),
  );
  const prefix = prefixes[0] ?? prefixes[1];
  if (!prefix) return fail(start);
  const digitsStart = start + prefix.text.length;
  if (prefix.index >= 0 && !forms[prefix.index].showsDigits) {
    position.setIndex(digitsStart);
    // The JDK drops the sign here: '-mille' is 1000, and never a BigDecimal.
    return boxedNumber(longIfWhole(Number(`1e${units.list[prefix.index].power}`)));
  }
  const scanned = scanNumber(text, digitsStart, settings, false);
  if (!scanned) return fail(start);
  const { end } = scanned;
  const fits = (affix: string): boolean =>
    isAt(text, affix, end) && (!settings.isStrict || end + affix.length === text.length);
  // Any unit's suffix may follow the plain prefix, and the plain suffix may follow any prefix, of either sign.
  const [plus, minus] = longer(
    [0, 2].map((side) => {
      const isPlain = prefix.text === plain.affixes[side].text;
      const paired = forms.map(({ affixes }) =>
        isPlain || affixes[side].text === prefix.text ? affixes[side + 1].text : undefined,
      );
      return findAffix(paired, plain.affixes[side + 1].text, fits);
    }),
  );
  const isNegative = plus && minus ? !prefixes[0] : !plus;
  const suffix = isNegative ? minus : plus;
  if (!suffix) {
    // A lenient format leaves the position after the digits, so `parse(text)` gives null and does not throw.
    if (!settings.isStrict) position.setIndex(end);
    return fail(end);
  }
  position.setIndex(end + suffix.text.length);
  return numberOf(scanned, units.list[suffix.index < 0 ? prefix.index : suffix.index]?.power ?? 0, isNegative, compact);
}
