// Reads a number and its unit.
import type { Number as JavaNumber } from '../../../lang/Number';
import { BigDecimal } from '../../../math/BigDecimal';
import type { ParsePosition } from '../../ParsePosition';
import { boxed, decimalOf, isAt, primitiveOfScanned } from '../numbers/parsing';
import { scanNumber, type Scanned } from '../numbers/scanning';
import type { Compact } from './compactPrinting';
import { formOf, type Form } from './units';

/** An affix that stands in the text, and its unit. The index is -1 for the decimal pattern's own affix. */
interface Found {
  readonly text: string;
  readonly index: number;
}

/** The first number in the text decides which plural form each unit must have. */
function pluralValue(text: string, start: number, { settings }: Compact): number {
  const first = start + text.slice(start).search(/\p{Nd}/u);
  const scanned =
    first < start
      ? -1
      : scanNumber(text, first, { ...settings, isStrict: false, isGrouped: false, parsesIntegerOnly: false });
  return typeof scanned === 'number' ? 1 : Math.trunc(Number(primitiveOfScanned(scanned, false, true)));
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
  if (scanned.isInfinite) return boxed(isNegative ? -Infinity : Infinity);
  if (settings.parsesBigDecimal) return decimalOf(scanned, isNegative).multiply(BigDecimal.TEN.pow(power));
  const value = primitiveOfScanned(scanned, isNegative, settings.parsesIntegerOnly);
  if (!power || !value || Math.abs(Number(value)) === Infinity) return boxed(value);
  const { unscaled, places } = BigDecimal.valueOf(value).abs();
  return boxed(primitiveOfScanned({ ...scanned, digits: `${unscaled}`, scale: places - power }, isNegative, true));
}

export function parseCompact(compact: Compact, text: string, position: ParsePosition): JavaNumber | null {
  const { settings, plain, units } = compact;
  const start = position.getIndex();
  const fail = (index: number): null => (position.setErrorIndex(index), null);
  if (isAt(text, settings.signs.nan, start)) {
    position.setIndex(start + settings.signs.nan.length);
    return boxed(NaN);
  }
  const value = pluralValue(text, Math.max(start, 0), compact);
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
  const scanned = scanNumber(text, digitsStart, settings);
  if (typeof scanned === 'number') {
    if (prefix.index < 0 || forms[prefix.index].showsDigits) return fail(scanned < 0 ? start : scanned);
    position.setIndex(digitsStart);
    const one = { digits: '1', scale: 0, end: digitsStart, wholeEnd: digitsStart };
    return numberOf(one, units.list[prefix.index].power, !prefixes[0], compact);
  }
  const { end } = scanned;
  const fits = (affix: string): boolean =>
    isAt(text, affix, end) && (!settings.isStrict || end + affix.length === text.length);
  const suffixes = longer(
    prefixes.map((found, sign) => {
      const paired = forms.map(({ affixes }) =>
        affixes[2 * sign].text === found?.text ? affixes[2 * sign + 1].text : undefined,
      );
      return found && findAffix(paired, plain.affixes[2 * sign + 1].text, fits);
    }),
  );
  if (!suffixes[0] === !suffixes[1]) return fail(end);
  const suffix = (suffixes[0] ?? suffixes[1])!;
  const index = suffix.index < 0 ? (suffixes[0] ? prefixes[0] : prefixes[1])!.index : suffix.index;
  const stopsAtPoint = settings.parsesIntegerOnly && scanned.wholeEnd < end;
  position.setIndex(stopsAtPoint ? scanned.wholeEnd : end + suffix.text.length);
  return numberOf(scanned, units.list[index]?.power ?? 0, !suffixes[0], compact);
}
