// A format specifier, and which of its parts go together. Where several are at fault, Java's order decides.
import { FormatFlagsConversionMismatchException } from '../../FormatFlagsConversionMismatchException';
import { IllegalFormatFlagsException } from '../../IllegalFormatFlagsException';
import { IllegalFormatPrecisionException } from '../../IllegalFormatPrecisionException';
import { IllegalFormatWidthException } from '../../IllegalFormatWidthException';
import { MissingFormatWidthException } from '../../MissingFormatWidthException';

/** `%[index$][flags][width][.precision]conversion` */
export interface Specifier {
  /** Counts from 1. */
  readonly index: number | undefined;
  readonly flags: string;
  readonly width: number | undefined;
  readonly precision: number | undefined;
  /** In lower case. */
  readonly conversion: string;
  readonly isUpperCase: boolean;
  /** The locale's, where it is not 3. */
  readonly groupingSize?: number;
}

/** The order in which Java's messages list flags. '^' stands for an upper-case conversion. */
const FLAG_ORDER = '-^#+ 0,(<';

export const hasFlag = (specifier: Specifier, flag: string): boolean => specifier.flags.includes(flag);

const flagsAmong = (flags: string, wanted: string): string =>
  [...wanted].filter((flag) => flags.includes(flag)).join('');

/** The specifier as Java's messages spell it, with the flags before the index. */
export function specifierText({ index, flags, width, precision, conversion, isUpperCase }: Specifier): string {
  const position = index === undefined || flags.includes('<') || conversion === '%' ? '' : `${index}$`;
  const size = `${width ?? ''}${precision === undefined ? '' : `.${precision}`}`;
  return `%${flagsAmong(flags, FLAG_ORDER)}${position}${size}${isUpperCase ? conversion.toUpperCase() : conversion}`;
}

/** `refused` lists flags in Java's order. */
export function refuseFlags({ flags, conversion }: Specifier, refused: string): void {
  const found = flags && flagsAmong(flags, refused);
  if (found) throw new FormatFlagsConversionMismatchException(found, conversion);
}

function refusePrecision({ precision }: Specifier): void {
  if (precision !== undefined) throw new IllegalFormatPrecisionException(precision);
}

function requireWidthFor(specifier: Specifier, flag: string): void {
  if (specifier.width === undefined && hasFlag(specifier, flag)) {
    throw new MissingFormatWidthException(specifierText(specifier));
  }
}

const illegalFlags = ({ flags, isUpperCase }: Specifier): Error =>
  new IllegalFormatFlagsException(flagsAmong(isUpperCase ? `${flags}^` : flags, FLAG_ORDER));

function checkGeneral(specifier: Specifier): void {
  // For %s, Java waits to see whether the argument can format itself.
  if (specifier.conversion !== 's') refuseFlags(specifier, '#');
  requireWidthFor(specifier, '-');
  refuseFlags(specifier, '+ 0,(');
}

function checkCharacter(specifier: Specifier): void {
  refusePrecision(specifier);
  refuseFlags(specifier, '#+ 0,(');
  requireWidthFor(specifier, '-');
}

const FLAGS_REFUSED_BY_NUMBERS: Readonly<Record<string, string>> = {
  d: '#',
  o: ',',
  x: ',',
  e: ',',
  f: '',
  g: '#',
  a: ',(',
};

function checkNumber(specifier: Specifier): void {
  requireWidthFor(specifier, '-');
  requireWidthFor(specifier, '0');
  const hasBoth = (a: string, b: string): boolean => hasFlag(specifier, a) && hasFlag(specifier, b);
  if (hasBoth('+', ' ') || hasBoth('-', '0')) throw illegalFlags(specifier);
  if ('dox'.includes(specifier.conversion)) refusePrecision(specifier);
  refuseFlags(specifier, FLAGS_REFUSED_BY_NUMBERS[specifier.conversion]);
}

function checkPercent(specifier: Specifier): void {
  refusePrecision(specifier);
  if (specifier.flags && specifier.flags !== '-') throw illegalFlags(specifier);
  requireWidthFor(specifier, '-');
}

function checkNewline(specifier: Specifier): void {
  refusePrecision(specifier);
  if (specifier.width !== undefined) throw new IllegalFormatWidthException(specifier.width);
  if (specifier.flags) throw illegalFlags(specifier);
}

export function checkSpecifier(specifier: Specifier): void {
  const { conversion } = specifier;
  if (conversion in FLAGS_REFUSED_BY_NUMBERS) checkNumber(specifier);
  else if (conversion === 'c') checkCharacter(specifier);
  else if (conversion === '%') checkPercent(specifier);
  else if (conversion === 'n') checkNewline(specifier);
  else checkGeneral(specifier);
}
