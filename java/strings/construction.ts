import { UTF_8 } from '../../internal/charsets/codecs';
import { decodeBytes } from '../../internal/charsets/decoding';
import type { ByteArrayLike, CharArrayLike, CharSequence } from '../../internal/types';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import { badCount, charSequenceArg, intArg, unbox } from '../../lang/support/arguments/arguments';
import { byteArrayArg, isArray } from '../../lang/support/arguments/arrayArguments';
import { checkTextLength } from '../../lang/support/arithmetic/limits';
import { primitiveOf } from '../../lang/support/classes/arrays';
import { isCodePoint, sliceOfUnits } from '../../lang/support/text/codePoints';
import { sliceEnds, textOfChars } from '../../lang/support/text/composition';
import { TextBuffer } from '../../lang/support/text/TextBuffer';
import type { Charset } from '../../nio/charset/Charset';
import { codecArg } from '../../nio/support/charsets/codecArguments';

const METHOD = 'new String';

function fromCodePoints(codePoints: ArrayLike<unknown>, offset: unknown, count: unknown): string {
  const [start, end] = sliceEnds(offset, count, codePoints.length, METHOD);
  const text = new TextBuffer(0);
  for (let index = start; index < end; index++) {
    const codePoint = intArg(codePoints[index], METHOD);
    if (!isCodePoint(codePoint)) throw new IllegalArgumentException(`${codePoint}`);
    text.append(String.fromCodePoint(codePoint));
  }
  return text.toString();
}

function fromLowBytes([source, highByte, ...slice]: unknown[]): string {
  const bytes = byteArrayArg(source, METHOD);
  const high = intArg(highByte, METHOD) << 8;
  const [start, end] = slice.length ? sliceEnds(slice[0], slice[1], bytes.length, METHOD) : [0, bytes.length];
  return sliceOfUnits({ length: bytes.length, charCodeAt: (index) => high | bytes[index] }, start, end);
}

function fromBytes(args: unknown[]): string {
  const endsWithCharset = args.length % 2 === 0;
  if (endsWithCharset && typeof unbox(args.at(-1)) === 'number') return fromLowBytes(args);
  const codec = endsWithCharset ? codecArg(args.at(-1), METHOD) : UTF_8;
  const bytes = byteArrayArg(args[0], METHOD);
  const [start, end] = args.length > 2 ? sliceEnds(args[1], args[2], bytes.length, METHOD) : [0, bytes.length];
  checkTextLength((end - start) / 4);
  return decodeBytes(codec, bytes, start, end);
}

/** Java's constructors of String. A plain array of numbers is a `byte[]`; give code points as an Int32Array. */
export function newString(text?: CharSequence | CharArrayLike): string;
export function newString(units: CharArrayLike | Int32Array, offset: number, count: number): string;
export function newString(bytes: ByteArrayLike, charset?: Charset | string): string;
export function newString(bytes: ByteArrayLike, offset: number, count: number, charset?: Charset | string): string;
/** @deprecated Takes each byte as the low half of a unit. */
export function newString(bytes: ByteArrayLike, highByte: number): string;
/** @deprecated Takes each byte as the low half of a unit. */
export function newString(bytes: ByteArrayLike, highByte: number, offset: number, count: number): string;
export function newString(...args: unknown[]): string {
  if (args.length > 4) throw badCount(args.length, METHOD, '0 to 4');
  if (!args.length) return '';
  const [source] = args;
  if (!isArray(source)) return args.length === 1 ? charSequenceArg(source, METHOD) : fromBytes(args);
  const kind = primitiveOf(source) ?? (typeof source[0] === 'string' ? 'char' : 'byte');
  if (kind === 'int' && args.length === 3) return fromCodePoints(source, args[1], args[2]);
  return kind === 'char' ? textOfChars(args, METHOD) : fromBytes(args);
}
