import { noDateConversions } from '../../../internal/messages/format';
import { UnsupportedOperationException } from '../../../lang/UnsupportedOperationException';
import { DuplicateFormatFlagsException } from '../../DuplicateFormatFlagsException';
import { IllegalFormatPrecisionException } from '../../IllegalFormatPrecisionException';
import { IllegalFormatWidthException } from '../../IllegalFormatWidthException';
import { UnknownFormatConversionException } from '../../UnknownFormatConversionException';
import { IllegalFormatArgumentIndexException } from './IllegalFormatArgumentIndexException';
import { checkSpecifier, type Specifier } from './specifier';

// Zeros before a width are flags. Saying so here keeps a long run of them from being tried at every split.
const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)([1-9]\d*)?(?:\.(\d+))?([tT])?([a-zA-Z%])/y;
const CONVERSIONS = 'bBhHsScCdoxXeEfgGaA%n';
const DATE_CONVERSIONS = 'HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc';

/** Java reports a number that overflows as the least int. */
function readInt(digits: string | undefined, least: number, Failure: new (value: number) => Error): number | undefined {
  if (digits === undefined) return undefined;
  const value = Number(digits) < 2 ** 31 ? Number(digits) : -(2 ** 31);
  if (value < least) throw new Failure(value);
  return value;
}

function checkNoRepeat(flags: string): void {
  for (let index = 1; index < flags.length; index++) {
    if (flags.indexOf(flags[index]) < index) throw new DuplicateFormatFlagsException(flags[index]);
  }
}

/** What Java names as unknown. After options, a 't' that is followed by no conversion is reported as a zero unit. */
function unknownLetter({ 0: text, 6: letter, index, input }: RegExpExecArray): string {
  return /^%.+t$/i.test(text) && index + text.length < input.length ? '\0' : letter;
}

function readSpecifier(match: RegExpExecArray): Specifier {
  const [text, indexDigits, flags, widthDigits, precisionDigits, date, letter] = match;
  const index = readInt(indexDigits, 1, IllegalFormatArgumentIndexException);
  checkNoRepeat(flags);
  const width = readInt(widthDigits, 0, IllegalFormatWidthException);
  const precision = readInt(precisionDigits, 0, IllegalFormatPrecisionException);
  if (date) {
    if (precision !== undefined) throw new IllegalFormatPrecisionException(precision);
    if (!DATE_CONVERSIONS.includes(letter)) throw new UnknownFormatConversionException(`t${letter}`);
    throw new UnsupportedOperationException(noDateConversions(text));
  }
  if (!CONVERSIONS.includes(letter)) throw new UnknownFormatConversionException(unknownLetter(match));
  const conversion = letter.toLowerCase();
  const specifier = { index, flags, width, precision, conversion, isUpperCase: conversion !== letter };
  checkSpecifier(specifier);
  return specifier;
}

/** Gives `visit` each piece of fixed text and each specifier in turn. */
export function parseFormat(format: string, visit: (part: string | Specifier) => void): void {
  let done = 0;
  for (let percent = format.indexOf('%'); percent >= 0; percent = format.indexOf('%', done)) {
    if (percent > done) visit(format.slice(done, percent));
    SPECIFIER.lastIndex = percent;
    const match = SPECIFIER.exec(format);
    if (!match) throw new UnknownFormatConversionException(format[percent + 1] ?? '%');
    visit(readSpecifier(match));
    done = percent + match[0].length;
  }
  if (done < format.length) visit(format.slice(done));
}
