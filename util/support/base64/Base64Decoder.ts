import { LATIN_1 } from '../../../internal/charsets/codecs';
import { encodeText } from '../../../internal/charsets/encoding';
import { base64NoRoom } from '../../../internal/messages/utilities';
import type { ByteArray, ByteArrayLike } from '../../../internal/types';
import type { InputStream } from '../../../io/InputStream';
import { bytesInPlace, type ByteTarget } from '../../../io/support/streams/bytes';
import { streamArg } from '../../../io/support/streams/overloads';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { ByteBuffer } from '../../../nio/ByteBuffer';
import { sourceBytes, storeResult, type Alphabet } from './alphabets';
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
    const hasTarget = arguments.length > 1;
    if (hasTarget && decodedLength(this.alphabet, this.isMime, bytes) > bytesInPlace(target, method).length) {
      throw new IllegalArgumentException(base64NoRoom('decoding'));
    }
    const result = decodeBase64(this.alphabet, this.isMime, bytes);
    if (hasTarget) return storeResult(result, target, 'decoding', method);
    if (!(source instanceof ByteBuffer)) return result;
    source.position(source.limit());
    return ByteBuffer.wrap(result);
  }

  wrap(source: InputStream): InputStream {
    const stream = streamArg(source, 'read', 'Base64.Decoder.wrap', 'an InputStream');
    return new DecodingStream(stream, this.alphabet, this.isMime);
  }
}
