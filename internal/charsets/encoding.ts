import { BYTE_ORDER_MARK, isEncodable, putCodePoint, replacementOf, UTF_16, UTF_8, type Codec } from './codecs';

/** Encodes text that arrives in pieces, with Java's replacements. A surrogate pair may span two pieces. */
export class TextToBytes {
  private heldHigh = '';
  private needsMark: boolean;

  constructor(readonly codec: Codec) {
    this.needsMark = codec === UTF_16;
  }

  /** The result may be a view of a larger array. */
  encode(piece: string, isLast: boolean): Int8Array {
    const { codec } = this;
    const text = this.heldHigh + piece;
    let { length } = text;
    if (!isLast && text.charCodeAt(length - 1) >> 10 === 0xd800 >> 10) length--;
    this.heldHigh = text.slice(length);
    let bytes = new Int8Array(length * codec.width);
    let index = 0;
    if (codec.width === 1) {
      for (let unit; index < length && (unit = text.charCodeAt(index)) < 0x80;) bytes[index++] = unit;
    }
    // The mark goes out with the first text, even if all of that is held back.
    if (index === length && !(this.needsMark && text)) return bytes;
    let at = index;
    if (codec === UTF_8 || this.needsMark) {
      const start = bytes.subarray(0, at);
      (bytes = new Int8Array(at + 3 * (length - at) + 2)).set(start);
    }
    if (this.needsMark) at = putCodePoint(codec, bytes, at, BYTE_ORDER_MARK);
    this.needsMark = false;
    while (index < length) {
      const codePoint = text.codePointAt(index)!;
      index += codePoint > 0xffff ? 2 : 1;

      at = putCodePoint(codec, bytes, at, isEncodable(codec, codePoint) ? codePoint : replacementOf(codec));
    }
    return bytes.subarray(0, at);
  }
}

/** `String.getBytes`. */
export function encodeText(codec: Codec, text: string): Int8Array {
  const bytes = new TextToBytes(codec).encode(text, true);
  return bytes.length === bytes.buffer.byteLength ? bytes : bytes.slice();
}
