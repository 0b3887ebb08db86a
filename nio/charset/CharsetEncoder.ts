import {
  BYTE_ORDER_MARK,
  isEncodable,
  pairOf,
  putCodePoint,
  replacementOf,
  UTF_16,
  UTF_8,
} from '../../internal/charsets/codecs';
import { BytesToText } from '../../internal/charsets/decoding';
import type { TextToBytes } from '../../internal/charsets/encoding';
import { illegalReplacement } from '../../internal/messages/nio';
import type { ByteArray, ByteArrayLike, CharSequence } from '../../internal/types';
import { bytesInPlace } from '../../io/support/streams/bytes';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import { badArgument, booleanArg, charSequenceArg } from '../../lang/support/arguments/arguments';
import { declareClass } from '../../lang/support/classes/classInfo';
import { isHighSurrogate, isLowSurrogate } from '../../lang/support/text/codePoints';
import { ByteBuffer } from '../ByteBuffer';
import { CharBuffer } from '../CharBuffer';
import { CODEC, PIECEWISE } from '../support/charsets/codecArguments';
import { checkReplacement, Coder } from '../support/charsets/Coder';
import { CoderResult } from './CoderResult';

/** Turns characters into bytes, and reports, replaces or drops those that it cannot. */
export class CharsetEncoder extends Coder<CharBuffer, ByteBuffer> {
  static {
    declareClass(this, 'java.nio.charset.CharsetEncoder');
  }

  private readonly codec = this.charset()[CODEC];
  private readonly scratch = new Int8Array(4);
  private substitute = this.scratch.slice(0, putCodePoint(this.codec, this.scratch, 0, replacementOf(this.codec)));
  private needsMark = this.codec === UTF_16;

  averageBytesPerChar(): number {
    return this.codec === UTF_8 ? Math.fround(1.1) : this.codec.width;
  }

  maxBytesPerChar(): number {
    return this.codec === UTF_8 ? 3 : this.codec === UTF_16 ? 4 : this.codec.width;
  }

  replacement(): ByteArray {
    return this.substitute.slice();
  }

  replaceWith(bytes: ByteArrayLike): this {
    checkReplacement(bytes, this.maxBytesPerChar());
    if (!this.isLegalReplacement(bytes)) throw new IllegalArgumentException(illegalReplacement);
    this.substitute = Int8Array.from(bytes);
    return this;
  }

  isLegalReplacement(bytes: ByteArrayLike): boolean {
    const { length } = bytesInPlace(bytes, 'CharsetEncoder.isLegalReplacement');
    const decoder = new BytesToText(this.codec);
    let at = 0;
    for (let step; at < length && (step = decoder.take(bytes, at, length)) > 0;) at += step;
    return at === length;
  }

  canEncode(text: CharSequence): boolean {
    const whole = charSequenceArg(text, 'CharsetEncoder.canEncode');
    // A lone character is taken as Java's `char`, which may be asked about at any time.
    if (whole.length !== 1) {
      if (this.state === 'CODING' || this.state === 'CODING_END') this.enter('CODING');
      this.reset();
    }
    for (const character of whole) if (!isEncodable(this.codec, character.codePointAt(0)!)) return false;
    return true;
  }

  encode(input: CharBuffer): ByteBuffer;
  encode(input: CharBuffer, output: ByteBuffer, isLast: boolean): CoderResult;
  encode(input: CharBuffer, output?: ByteBuffer, isLast?: boolean): ByteBuffer | CoderResult {
    const method = 'CharsetEncoder.encode';
    if (!(input instanceof CharBuffer)) throw badArgument(input, method, 'a CharBuffer');
    if (arguments.length === 1) {
      return this.convertAll(input, this.averageBytesPerChar(), (capacity, start) =>
        ByteBuffer.allocate(capacity).put(start ?? []),
      );
    }
    if (!(output instanceof ByteBuffer)) throw badArgument(output, method, 'a ByteBuffer');
    return this.convert(input, output, booleanArg(isLast, method));
  }

  override reset(): this {
    this.needsMark = this.codec === UTF_16;
    return super.reset();
  }

  /** @internal */
  convertValid(input: CharBuffer, output: ByteBuffer): CoderResult {
    while (input.hasRemaining()) {
      if (this.needsMark && !this.put(output, BYTE_ORDER_MARK)) return CoderResult.OVERFLOW;
      this.needsMark = false;
      let codePoint = input.numberAt(input.at);
      if (isHighSurrogate(codePoint)) {
        if (input.remaining() < 2) break;
        const low = input.numberAt(input.at + 1);
        if (isLowSurrogate(low)) codePoint = pairOf(codePoint, low);
      }
      const length = codePoint > 0xffff ? 2 : 1;
      if (!isEncodable(UTF_8, codePoint)) return CoderResult.malformedForLength(1);
      if (codePoint > this.codec.last) return CoderResult.unmappableForLength(length);
      if (!this.put(output, codePoint)) return CoderResult.OVERFLOW;
      input.at += length;
    }
    return CoderResult.UNDERFLOW;
  }

  /** @internal */
  putReplacement(output: ByteBuffer): boolean {
    return output.remaining() >= this.substitute.length && !!output.put(this.substitute);
  }

  /** @internal For OutputStreamWriter. */
  [PIECEWISE](): Pick<TextToBytes, 'codec' | 'encode'> {
    let held = '';
    const encode = (text: string, isLast: boolean): Int8Array => {
      const input = CharBuffer.wrap(held + text);
      const output = ByteBuffer.allocate(4 * input.remaining() + 2);
      held = '';
      const result = this.convert(input, output, isLast);
      if (result.isError()) result.throwException();
      held = input.toString();
      return output.array().subarray(0, output.at);
    };
    return { codec: this.codec, encode };
  }

  private put(output: ByteBuffer, codePoint: number): boolean {
    const length = putCodePoint(this.codec, this.scratch, 0, codePoint);
    if (length > output.remaining()) return false;
    output.checkWritable();
    for (let index = 0; index < length; index++) output.store(output.at++, this.scratch[index]);
    return true;
  }
}
