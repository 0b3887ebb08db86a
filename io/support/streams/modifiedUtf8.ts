// The UTF-8 of `writeUTF`: each UTF-16 unit is encoded by itself, and the zero unit takes two bytes.
import { SHORT_LAYOUT } from '../../../internal/byteLayouts';
import { putCodePoint, UTF_8 } from '../../../internal/charsets/codecs';
import { malformedAround, partialCharacter, tooLongForUtf } from '../../../internal/messages/io';
import { UTFDataFormatException } from '../../UTFDataFormatException';
import { textOfChars } from './chars';

const lengthOfUnit = (unit: number): number => (unit && unit < 0x80 ? 1 : unit < 0x800 ? 2 : 3);

/** The bytes of a text, after two that give their number. */
export function encodeModified(text: string): Int8Array {
  let length = 0;
  for (let index = 0; index < text.length; index++) length += lengthOfUnit(text.charCodeAt(index));
  if (length > 0xffff) throw new UTFDataFormatException(tooLongForUtf(text, length));
  const bytes = new Int8Array(2 + length);
  SHORT_LAYOUT.write(bytes, 0, length, false);
  for (let index = 0, at = 2; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit) at = putCodePoint(UTF_8, bytes, at, unit);
    else SHORT_LAYOUT.write(bytes, (at += 2) - 2, 0xc080, false);
  }
  return bytes;
}

export function decodeModified(bytes: Int8Array): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at] & 0xff;
    const trailing = lead < 0x80 ? 0 : lead >> 5 === 0b110 ? 1 : lead >> 4 === 0b1110 ? 2 : -1;
    if (trailing < 0) throw new UTFDataFormatException(malformedAround(at));
    if (at + trailing >= bytes.length) throw new UTFDataFormatException(partialCharacter);
    let unit = trailing ? lead & (0x3f >> trailing) : lead;
    for (let index = 1; index <= trailing; index++) {
      if ((bytes[at + index] & 0xc0) !== 0x80) throw new UTFDataFormatException(malformedAround(at + 2));
      unit = (unit << 6) | (bytes[at + index] & 0x3f);
    }
    units[count++] = unit;
    at += 1 + trailing;
  }
  return textOfChars(units, 0, count);
}
