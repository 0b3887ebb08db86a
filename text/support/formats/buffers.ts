// Java's `format(value)` calls `format(value, buffer, position)`, which is what subclasses override.
import type { StringBuffer } from '../../../lang/StringBuffer';
import { FieldPosition } from '../../FieldPosition';

interface Buffered {
  format(value: unknown, buffer: StringBuffer, position: FieldPosition): StringBuffer;
}

/** Serves a subclass of DecimalFormat in a program that has loaded neither Format nor NumberFormat. */
function appendOnlyBuffer(): StringBuffer {
  let text = '';
  const buffer = {
    append: (more: unknown) => ((text += `${more}`), buffer),
    length: () => text.length,
    toString: () => text,
  };
  return buffer as unknown as StringBuffer;
}

/** Format replaces `create`, so that DecimalFormat alone does not bundle StringBuffer and its streams. */
export const buffers = { create: appendOnlyBuffer };

export const formatInBuffer = (format: Buffered, value: unknown): string =>
  format.format(value, buffers.create(), new FieldPosition(0)).toString();
