import { INCOMPLETE } from '../../internal/charsets/codecs';
import { BytesToText, NO_CHARACTER } from '../../internal/charsets/decoding';
import { badArgument, booleanArg, nullableStringArg } from '../../lang/support/arguments/arguments';
import { declareClass } from '../../lang/support/classes/classInfo';
import { UnsupportedOperationException } from '../../lang/UnsupportedOperationException';
import { ByteBuffer } from '../ByteBuffer';
import { CharBuffer } from '../CharBuffer';
import { CODEC, PIECEWISE, type PieceDecoder } from '../support/charsets/codecArguments';
import { checkReplacement, Coder } from '../support/charsets/Coder';
import type { Charset } from './Charset';
import { CoderResult } from './CoderResult';

/** Turns bytes into characters, and reports, replaces or drops those that are malformed. */
export class CharsetDecoder extends Coder<ByteBuffer, CharBuffer> {
  static {
    declareClass(this, 'java.nio.charset.CharsetDecoder');
  }

  private kernel = new BytesToText(this.charset()[CODEC]);
  private substitute = '\ufffd';

  averageCharsPerByte(): number {
    return 1 / this.kernel.codec.width;
  }

  maxCharsPerByte(): number {
    return 1;
  }

  replacement(): string {
    return this.substitute;
  }

  replaceWith(text: string): this {
    checkReplacement(nullableStringArg(text, 'CharsetDecoder.replaceWith'), this.maxCharsPerByte());
    this.substitute = text;
    return this;
  }

  isAutoDetecting(): boolean {
    return false;
  }

  /** As in Java, only a decoder that detects its charset can say. */
  isCharsetDetected(): boolean {
    throw new UnsupportedOperationException();
  }

  detectedCharset(): Charset {
    throw new UnsupportedOperationException();
  }

  decode(input: ByteBuffer): CharBuffer;
  decode(input: ByteBuffer, output: CharBuffer, isLast: boolean): CoderResult;
  decode(input: ByteBuffer, output?: CharBuffer, isLast?: boolean): CharBuffer | CoderResult {
    const method = 'CharsetDecoder.decode';
    if (!(input instanceof ByteBuffer)) throw badArgument(input, method, 'a ByteBuffer');
    if (arguments.length === 1) {
      return this.convertAll(input, this.averageCharsPerByte(), (capacity, start) =>
        CharBuffer.allocate(capacity).put(start ?? ''),
      );
    }
    if (!(output instanceof CharBuffer)) throw badArgument(output, method, 'a CharBuffer');
    return this.convert(input, output, booleanArg(isLast, method));
  }

  override reset(): this {
    this.kernel = new BytesToText(this.kernel.codec);
    return super.reset();
  }

  /** @internal */
  convertValid(input: ByteBuffer, output: CharBuffer): CoderResult {
    const { kernel } = this;
    while (input.hasRemaining()) {
      const length = kernel.take(input.storage.elements, input.base + input.at, input.base + input.end);
      if (length === INCOMPLETE) break;
      if (length < 0) return CoderResult.malformedForLength(-length);
      if (kernel.codePoint !== NO_CHARACTER) {
        const character = String.fromCodePoint(kernel.codePoint);
        if (character.length > output.remaining()) return CoderResult.OVERFLOW;
        output.put(character);
      }
      input.at += length;
    }
    return CoderResult.UNDERFLOW;
  }

  /** @internal */
  putReplacement(output: CharBuffer): boolean {
    return output.hasRemaining() && !!output.put(this.substitute);
  }

  /** @internal For InputStreamReader. The text before a fault is delivered, and the next call throws. */
  [PIECEWISE](): PieceDecoder {
    let input = ByteBuffer.allocate(0);
    let result = CoderResult.UNDERFLOW;
    const decode = (bytes: Int8Array, start: number, end: number, isLast: boolean): string => {
      input = ByteBuffer.allocate(input.remaining() + end - start)
        .put(input)
        .put(bytes, start, end - start)
        .flip();
      const output = CharBuffer.allocate(input.remaining());
      result = this.convert(input, output, isLast);
      if (isLast) this.reset();
      if (result.isError() && !output.at) result.throwException();
      return output.flip().toString();
    };
    return {
      codec: this.kernel.codec,
      decode,
      holdsBytes: () => input.hasRemaining(),
      hasFault: () => result.isError(),
    };
  }
}
