import { heapSpace } from '../../../internal/messages/classes';
import { MAX_ARRAY_LENGTH } from '../../../io/support/streams/bytes';
import { OutOfMemoryError } from '../../../lang/OutOfMemoryError';
import { newArray } from '../../../lang/support/classes/arrays';
import { PADDING, type Alphabet } from './alphabets';

export interface Base64Style {
  readonly alphabet: Alphabet;
  readonly pads: boolean;
  /** A multiple of four, or 0 for one endless line. */
  readonly lineLength: number;
  readonly separator: Uint8Array;
}

/** `column` is the number of characters already on the line. A line is ended only if more follows. */
export function encodeBase64(style: Base64Style, bytes: Uint8Array, column = 0): Int8Array {
  const { alphabet, pads, lineLength, separator } = style;
  const { symbols } = alphabet;
  const count = pads ? 4 * Math.ceil(bytes.length / 3) : Math.ceil((4 * bytes.length) / 3);
  const breaks = lineLength && count ? Math.floor((column + count - 1) / lineLength) : 0;
  const length = count + breaks * separator.length;
  if (length > MAX_ARRAY_LENGTH) throw new OutOfMemoryError(heapSpace);
  const out = newArray<Int8Array>('byte', length);
  for (let from = 0, to = 0; from < bytes.length; from += 3, to += 4, column += 4) {
    if (column === lineLength && lineLength) {
      out.set(separator, to);
      to += separator.length;
      column = 0;
    }
    const left = bytes.length - from;
    const bits = (bytes[from] << 16) | (left > 1 ? bytes[from + 1] << 8 : 0) | (left > 2 ? bytes[from + 2] : 0);
    out[to] = symbols[bits >> 18];
    out[to + 1] = symbols[(bits >> 12) & 63];
    // Without padding these fall beyond the array, which ignores them.
    out[to + 2] = left > 1 ? symbols[(bits >> 6) & 63] : PADDING;
    out[to + 3] = left > 2 ? symbols[bits & 63] : PADDING;
  }
  return out;
}
