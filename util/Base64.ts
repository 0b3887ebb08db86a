import { base64Separator } from '../internal/messages/utilities';
import type { ByteArrayLike } from '../internal/types';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { intArg } from '../lang/support/arguments/arguments';
import { byteArrayArg } from '../lang/support/arguments/arrayArguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { makeAlphabet, PADDING } from './support/base64/alphabets';
import { Base64Decoder } from './support/base64/Base64Decoder';
import { Base64Encoder } from './support/base64/Base64Encoder';

function makeCoders(lastTwo: '+/' | '-_', isMime: boolean): [Base64Encoder, Base64Decoder] {
  const alphabet = makeAlphabet(lastTwo);
  const style = { alphabet, pads: true, lineLength: isMime ? 76 : 0, separator: Uint8Array.of(13, 10) };
  return [new Base64Encoder(style), new Base64Decoder(alphabet, isMime)];
}

let basic: [Base64Encoder, Base64Decoder] | undefined;
let url: typeof basic;
let mime: typeof basic;

/** The encoders and decoders of RFC 4648 and RFC 2045. */
export class Base64 {
  static {
    declareClass(this, 'java.util.Base64');
  }

  static readonly Encoder = Base64Encoder;
  static readonly Decoder = Base64Decoder;

  private constructor() {}

  static getEncoder(): Base64Encoder {
    return (basic ??= makeCoders('+/', false))[0];
  }

  static getDecoder(): Base64Decoder {
    return (basic ??= makeCoders('+/', false))[1];
  }

  static getUrlEncoder(): Base64Encoder {
    return (url ??= makeCoders('-_', false))[0];
  }

  static getUrlDecoder(): Base64Decoder {
    return (url ??= makeCoders('-_', false))[1];
  }

  /** Lines have 76 characters and end in CR LF, unless told otherwise. A length is rounded down to a multiple of four. */
  static getMimeEncoder(): Base64Encoder;
  static getMimeEncoder(lineLength: number, separator: ByteArrayLike): Base64Encoder;
  static getMimeEncoder(lineLength?: number, separator?: ByteArrayLike): Base64Encoder {
    if (!arguments.length) return (mime ??= makeCoders('+/', true))[0];
    const method = 'Base64.getMimeEncoder';
    const [alphabet, bytes] = [makeAlphabet('+/'), byteArrayArg(separator, method).slice()];
    const illegal = bytes.find((byte) => byte === PADDING || alphabet.values[byte] >= 0);
    if (illegal) throw new IllegalArgumentException(base64Separator(illegal));
    const length = intArg(lineLength, method) & ~3;
    return length > 0
      ? new Base64Encoder({ alphabet, pads: true, lineLength: length, separator: bytes })
      : Base64.getEncoder();
  }

  static getMimeDecoder(): Base64Decoder {
    return (mime ??= makeCoders('+/', true))[1];
  }
}

export declare namespace Base64 {
  export type Encoder = Base64Encoder;
  export type Decoder = Base64Decoder;
}
