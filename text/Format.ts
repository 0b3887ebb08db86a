import { notImplemented } from '../internal/messages/numberFormat';
import { StringBuffer } from '../lang/StringBuffer';
import { declareClass, SERIALIZABLE } from '../lang/support/classes/classInfo';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { shallowCopy } from '../lang/support/classes/shallowCopy';
import type { FieldPosition } from './FieldPosition';
import type { ParsePosition } from './ParsePosition';
import { buffers, formatInBuffer } from './support/formats/buffers';
import { FormatField } from './support/formats/FormatField';
import { NumberFormatCore } from './support/formats/NumberFormatCore';
import { insertSuperclass, parseOrThrow } from './support/formats/shared';

/** Turns values into text and back. A subclass implements the overloads that take a position. */
export abstract class Format extends JavaObject {
  static {
    declareClass(this, 'java.text.Format', SERIALIZABLE, 'java.lang.Cloneable');
    insertSuperclass(NumberFormatCore, this);
    buffers.create = () => new StringBuffer();
  }

  static readonly Field = FormatField;

  format(value: unknown): string;
  format(value: unknown, buffer: StringBuffer, position: FieldPosition): StringBuffer;
  format(value: unknown): string | StringBuffer {
    if (arguments.length === 1) return formatInBuffer(this, value);
    throw new TypeError(notImplemented(this.constructor.name, 'format(value, buffer, position)'));
  }

  parseObject(text: string, position?: ParsePosition): unknown;
  parseObject(text: string): unknown {
    if (arguments.length === 1) return parseOrThrow(text, (start) => this.parseObject(text, start));
    throw new TypeError(notImplemented(this.constructor.name, 'parseObject(text, position)'));
  }

  clone(): this {
    return shallowCopy(this);
  }
}

export declare namespace Format {
  export type Field = FormatField;
}
