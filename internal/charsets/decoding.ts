import {
  BYTE_ORDER_MARK,
  highOf,
  INCOMPLETE,
  LATIN_1,
  lowOf,
  pairOf,
  UTF_16,
  UTF_8,
  type Bytes,
  type Codec,
} from './codecs';

const REPLACEMENT = 0xfffd;
const CHUNK = 4096;

/** The `codePoint` of a byte order mark, which is no part of the text. */
export const NO_CHARACTER = -1;

/** Reads characters from bytes. It remembers the byte order that a mark chose. */
export class BytesToText {
  /** What `take` last read. */
  codePoint = 0;
  private littleEndian: boolean | undefined;
  private mayHaveMark: boolean;
  private held: number[] = [];

  constructor(readonly codec: Codec) {
    this.littleEndian = codec.littleEndian;
    this.mayHaveMark = codec === UTF_16 || codec.width === 4;
  }

  /** Reads one character into `codePoint`. Returns its length, INCOMPLETE, or minus the length of what is malformed. */
  take(bytes: Bytes, at: number, end: number): number {
    const { codec } = this;
    if (codec.width > 1) return this.takeWide(bytes, at, end);
    const lead = (this.codePoint = bytes[at] & 0xff);
    if (lead < 0x80 || codec === LATIN_1) return 1;
    if (codec !== UTF_8 || lead < 0xc2 || lead > 0xf4) return -1;
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let value = lead & (0x7f >> length);
    for (let index = 1; index < length; index++) {
      if (at + index === end) return INCOMPLETE;
      if ((bytes[at + index] & 0xc0) !== 0x80) return -index;
      value = (value << 6) | (bytes[at + index] & 0x3f);
      // The second byte already shows a form that is too long, or a value beyond Unicode.
      if (index === 1 && (length === 3 ? value < 0x20 : length === 4 && (value < 0x10 || value > 0x10f))) return -1;
    }
    this.codePoint = value;
    return value >> 11 === 0xd800 >> 11 ? -length : length;
  }

  /** Whether bytes wait for the rest of their character. */
  holdsBytes(): boolean {
    return this.held.length > 0;
  }

  /** Decodes with Java's replacements. A character that the piece leaves unfinished waits for the next piece. */
  decode(bytes: Bytes, start: number, end: number, isLast: boolean): string {
    if (this.held.length) {
      const joined = this.held.concat(Array.prototype.slice.call(bytes, start, end));
      this.held = [];
      return this.decode(joined, 0, joined.length, isLast);
    }
    const isNarrow = this.codec.width === 1;
    const units: number[] = new Array(Math.min(end - start, CHUNK));
    let text = '';
    for (let at = start; at < end;) {
      let count = 0;
      while (at < end && count < CHUNK) {
        if (isNarrow && !(bytes[at] & 0x80)) {
          units[count++] = bytes[at++];
          continue;
        }
        const length = this.take(bytes, at, end);
        const codePoint = length > 0 ? this.codePoint : REPLACEMENT;
        if (length === INCOMPLETE && !isLast) this.held = Array.prototype.slice.call(bytes, at, end);
        else if (codePoint > 0xffff) {
          units[count++] = highOf(codePoint);
          units[count++] = lowOf(codePoint);
        } else if (codePoint !== NO_CHARACTER) units[count++] = codePoint;
        at = length === INCOMPLETE ? end : at + Math.abs(length);
      }
      if (units.length > count) units.length = count;
      text += String.fromCharCode.apply(null, units);
    }
    return text;
  }

  private unitAt(bytes: Bytes, at: number, littleEndian = this.littleEndian): number {
    const { width } = this.codec;
    let unit = 0;
    for (let index = 0; index < width; index++) {
      unit = unit * 256 + (bytes[at + (littleEndian ? width - 1 - index : index)] & 0xff);
    }
    return unit;
  }

  private takeWide(bytes: Bytes, at: number, end: number): number {
    const { width, last } = this.codec;
    if (end - at < width) return INCOMPLETE;
    if (this.mayHaveMark) {
      this.mayHaveMark = false;
      this.littleEndian ??= this.unitAt(bytes, at, true) === BYTE_ORDER_MARK;
      this.codePoint = NO_CHARACTER;
      if (this.unitAt(bytes, at) === BYTE_ORDER_MARK) return width;
    }
    const unit = (this.codePoint = this.unitAt(bytes, at));
    if (width === 4 || unit >> 11 !== 0xd800 >> 11) return unit > last ? -width : width;
    if (unit >= 0xdc00) return -2;
    if (end - at < 4) return INCOMPLETE;
    const low = this.unitAt(bytes, at + 2);
    this.codePoint = pairOf(unit, low);
    return low >> 10 === 0xdc00 >> 10 ? 4 : -4;
  }
}

/** `new String(bytes, charset)`. */
export const decodeBytes = (codec: Codec, bytes: Bytes, start = 0, end = bytes.length): string =>
  new BytesToText(codec).decode(bytes, start, end, true);
