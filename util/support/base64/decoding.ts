import {
  base64Illegal,
  base64TooFewBits,
  base64TooShort,
  base64Trailing,
  base64WrongEnding,
} from '../../../internal/messages/utilities';
import type { ByteTarget } from '../../../io/support/streams/bytes';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { PADDING, type Alphabet } from './alphabets';

/** The length that the input promises, before it has been checked. */
export function decodedLength({ values }: Alphabet, isMime: boolean, bytes: Uint8Array): number {
  let { length } = bytes;
  if (!length || (length === 1 && isMime && values[bytes[0]] < 0 && bytes[0] !== PADDING)) return 0;
  if (length === 1 && !isMime) throw new IllegalArgumentException(base64TooShort);
  let padding = 0;
  if (isMime) {
    const end = bytes.indexOf(PADDING);
    length = bytes.subarray(0, end < 0 ? length : end).reduce((sum, byte) => sum + Number(values[byte] >= 0), 0);
  } else if (bytes[length - 1] === PADDING) padding = bytes[length - 2] === PADDING ? 2 : 1;
  return Math.max(0, 3 * Math.ceil(length / 4) - (padding || -length & 3));
}

/** MIME passes over what is not in the alphabet. Padding is optional, but must be right if it is there. Returns the length. */
export function decodeBase64({ values }: Alphabet, isMime: boolean, bytes: Uint8Array, out: ByteTarget): number {
  let [from, to, bits, held] = [0, 0, 0, 0];
  while (from < bytes.length) {
    const byte = bytes[from++];
    if (values[byte] >= 0) {
      bits = (bits << 6) | values[byte];
      if (++held < 4) continue;
      out[to++] = (bits << 8) >> 24;
      out[to++] = (bits << 16) >> 24;
      out[to++] = (bits << 24) >> 24;
      held = 0;
    } else if (byte === PADDING) {
      if (!held || (held === 2 && bytes[from++] !== PADDING)) throw new IllegalArgumentException(base64WrongEnding);
      break;
    } else if (!isMime) throw new IllegalArgumentException(base64Illegal(((byte << 24) >> 24).toString(16)));
  }
  if (held === 1) throw new IllegalArgumentException(base64TooFewBits);
  for (let index = 1; index < held; index++) out[to++] = (bits << (24 - 6 * held + 8 * index)) >> 24;
  while (from < bytes.length) {
    if (!isMime || values[bytes[from++]] >= 0) throw new IllegalArgumentException(base64Trailing(from));
  }
  return to;
}
