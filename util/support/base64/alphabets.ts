import { base64NoRoom } from '../../../internal/messages/utilities';
import { bytesInPlace, type ByteTarget } from '../../../io/support/streams/bytes';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { byteArrayArg } from '../../../lang/support/arguments/arrayArguments';
import { ByteBuffer } from '../../../nio/ByteBuffer';

export const PADDING = 0x3d;

export interface Alphabet {
  /** The character for each six bits. */
  readonly symbols: Uint8Array;
  /** The six bits for each byte, or -1. */
  readonly values: Int8Array;
}

export function makeAlphabet(lastTwo: '+/' | '-_'): Alphabet {
  const text = `ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789${lastTwo}`;
  const symbols = Uint8Array.from(text, (symbol) => symbol.charCodeAt(0));
  return { symbols, values: new Int8Array(256).map((_, byte) => symbols.indexOf(byte)) };
}

/** Reads a `byte[]`, or what remains of a ByteBuffer without moving its position. */
export function sourceBytes(source: unknown, method: string): Uint8Array {
  if (!(source instanceof ByteBuffer)) return byteArrayArg(source, method);
  const bytes = new Uint8Array(source.remaining());
  source.slice().get(bytes);
  return bytes;
}

export function targetArg(target: unknown, length: number, verb: string, method: string): ByteTarget {
  const bytes = bytesInPlace(target, method);
  if (bytes.length < length) throw new IllegalArgumentException(base64NoRoom(verb));
  return bytes;
}
