import { UTF_8 } from '../../internal/charsets/codecs';
import { encodeText } from '../../internal/charsets/encoding';
import type { ByteArray } from '../../internal/types';
import { bytesInPlace, copyBytes, type ByteTarget } from '../../io/support/streams/bytes';
import { badCount, intArg, stringArg } from '../../lang/support/arguments/arguments';
import { sliceEnds } from '../../lang/support/text/composition';
import type { Charset } from '../../nio/charset/Charset';
import { codecArg } from '../../nio/support/charsets/codecArguments';
import { substring, toCharArray } from './units';

/** Encodes in a charset, given as a Charset or by name, or else in UTF-8. */
export function getBytes(text: string, charset?: Charset | string): ByteArray;
/** @deprecated Copies the low byte of each unit. */
export function getBytes(text: string, start: number, end: number, target: ByteTarget, targetStart: number): void;
export function getBytes(text: string, ...args: unknown[]): ByteArray | void {
  const method = 'String.getBytes';
  stringArg(text, method);
  if (args.length < 2) return encodeText(args.length ? codecArg(args[0], method) : UTF_8, text);
  if (args.length !== 4) throw badCount(arguments.length, method, '1, 2 or 5');
  const lowBytes = new Int8Array(toCharArray(substring(text, intArg(args[0], method), intArg(args[1], method))));
  const target = bytesInPlace(args[2], method);
  copyBytes(lowBytes, 0, target, sliceEnds(args[3], lowBytes.length, target.length, method)[0], lowBytes.length);
}
