import { UTF_8, type Codec } from '../../../internal/charsets/codecs';
import { codecNamed } from '../../../internal/charsets/names';
import { UnsupportedEncodingException } from '../../../io/UnsupportedEncodingException';
import { badArgument } from '../../../lang/support/arguments/arguments';

/** The key under which a Charset gives its kernel, so that what only encodes need not bundle that class. */
export const CODEC: unique symbol = Symbol.for('javalib.codec');

export function charsetArg(charset: unknown, method: string): Codec {
  const codec = (charset as { [CODEC]?: Codec } | null)?.[CODEC];
  if (!codec) throw badArgument(charset, method, 'a Charset');
  // Kernels are told apart by identity, and the Charset may be from another copy of javalib.
  return codec === UTF_8 ? codec : codecNamed(codec.name)!;
}

/** Reads a Charset or its name, as the methods do that throw UnsupportedEncodingException. */
export function codecArg(charsetOrName: unknown, method: string): Codec {
  if (typeof charsetOrName !== 'string') return charsetArg(charsetOrName, method);
  const codec = codecNamed(charsetOrName);
  if (!codec) throw new UnsupportedEncodingException(charsetOrName);
  return codec;
}

/** The key under which a PrintStream gives its kernel. */
export const STREAM_CODEC: unique symbol = Symbol();

/** The key under which a CharsetEncoder or a CharsetDecoder gives what a writer or a reader needs of it. */
export const PIECEWISE: unique symbol = Symbol();

export interface PieceDecoder {
  readonly codec: Codec;
  decode(bytes: Int8Array, start: number, end: number, isLast: boolean): string;
  holdsBytes(): boolean;
  /** Whether the next call will throw. */
  hasFault?(): boolean;
}
