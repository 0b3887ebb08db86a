import { LATIN_1 } from '../../../internal/charsets/codecs';
import { encodeText } from '../../../internal/charsets/encoding';
import type { ByteArray, ByteArrayLike } from '../../../internal/types';
import type { InputStream } from '../../../io/InputStream';
import type { ByteTarget } from '../../../io/support/streams/bytes';
import { streamArg } from '../../../io/support/streams/overloads';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { ByteBuffer } from '../../../nio/ByteBuffer';
import { sourceBytes, targetArg, type Alphabet } from './alphabets';
import { decodeBase64, decodedLength } from './decoding';
import { DecodingStream } from './DecodingStream';

/** `Base64.Decoder`. */
export class Base64Decoder extends JavaObject {
  static {
    declareClass(this, 'java.util.Base64$Decoder');
  }

  /** @internal */
  constructor(
    private readonly alphabet: Alphabet,
    private readonly isMime: boolean,
  ) {
    super();
  }

  decode(text: string | ByteArrayLike): ByteArray;
  decode(bytes: ByteBuffer): ByteBuffer;
  /** Returns the number of bytes written. */
  decode(bytes: ByteArrayLike, target: ByteTarget): number;
  decode(source: string | ByteArrayLike | ByteBuffer, target?: ByteTarget): ByteArray | ByteBuffer | number {
    const method = 'Base64.Decoder.decode';
    const bytes = sourceBytes(typeof source === 'string' ? encodeText(LATIN_1, source) : source, method);
    const length = decodedLength(this.alphabet, this.isMime, bytes);
    if (arguments.length > 1)
      return decodeBase64(this.alphabet, this.isMime, bytes, targetArg(target, length, 'decoding', method));
    const result = new Int8Array(length);
    decodeBase64(this.alphabet, this.isMime, bytes, result);
    if (!(source instanceof ByteBuffer)) return result;
    source.position(source.limit());
    return ByteBuffer.wrap(result);
  }

  wrap(source: InputStream): InputStream {
    const stream = streamArg(source, 'read', 'Base64.Decoder.wrap', 'an InputStream');
    return new DecodingStream(stream, this.alphabet, this.isMime);
  }
}
