import { LATIN_1 } from '../../../internal/charsets/codecs';
import { decodeBytes } from '../../../internal/charsets/decoding';
import type { ByteArray, ByteArrayLike } from '../../../internal/types';
import type { OutputStream } from '../../../io/OutputStream';
import { copyBytes, type ByteTarget } from '../../../io/support/streams/bytes';
import { checkDecodedLength } from '../../../io/support/streams/chars';
import { streamArg } from '../../../io/support/streams/overloads';
import { byteArrayArg } from '../../../lang/support/arguments/arrayArguments';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { ByteBuffer } from '../../../nio/ByteBuffer';
import { sourceBytes, targetArg } from './alphabets';
import { encodeBase64, type Base64Style } from './encoding';
import { EncodingStream } from './EncodingStream';

/** `Base64.Encoder`. */
export class Base64Encoder extends JavaObject {
  static {
    declareClass(this, 'java.util.Base64$Encoder');
  }

  /** @internal */
  constructor(private readonly style: Base64Style) {
    super();
  }

  encode(bytes: ByteArrayLike): ByteArray;
  encode(bytes: ByteBuffer): ByteBuffer;
  /** Returns the number of bytes written. */
  encode(bytes: ByteArrayLike, target: ByteTarget): number;
  encode(source: ByteArrayLike | ByteBuffer, target?: ByteTarget): ByteArray | ByteBuffer | number {
    const method = 'Base64.Encoder.encode';
    const result = encodeBase64(this.style, sourceBytes(source, method));
    if (arguments.length > 1) {
      copyBytes(result, 0, targetArg(target, result.length, 'encoding', method), 0, result.length);
      return result.length;
    }
    if (!(source instanceof ByteBuffer)) return result;
    source.position(source.limit());
    return ByteBuffer.wrap(result);
  }

  encodeToString(bytes: ByteArrayLike): string {
    const result = encodeBase64(this.style, byteArrayArg(bytes, 'Base64.Encoder.encodeToString'));
    checkDecodedLength(result.length);
    return decodeBytes(LATIN_1, result);
  }

  /** Close the result, to write the last bytes. */
  wrap(out: OutputStream): OutputStream {
    return new EncodingStream(streamArg(out, 'write', 'Base64.Encoder.wrap', 'an OutputStream'), this.style);
  }

  withoutPadding(): Base64Encoder {
    return this.style.pads ? new Base64Encoder({ ...this.style, pads: false }) : this;
  }
}
