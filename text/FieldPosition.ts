import { checkCount, intArg, isInt, unbox } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { JavaObject } from '../lang/support/classes/JavaObject';
import type { FormatField } from './support/formats/FormatField';
import type { Marker } from './support/formats/fields';

/** Names a part of a format's output, such as the integer digits, and afterwards tells where that part is. */
export class FieldPosition extends JavaObject {
  static {
    declareClass(this, 'java.text.FieldPosition');
  }

  private readonly attribute: FormatField | null;
  private readonly field: number;
  private beginIndex = 0;
  private endIndex = 0;

  constructor(field: number);
  constructor(attribute: FormatField | null, field?: number);
  constructor(first: unknown, field: unknown = -1) {
    const method = 'new FieldPosition';
    checkCount(arguments.length, 1, 2, method);
    super();
    const hasAttribute = typeof first !== 'number' && !isInt(unbox(first));
    this.attribute = hasAttribute ? ((first as FormatField) ?? null) : null;
    this.field = intArg(hasAttribute ? field : first, method);
  }

  /** @internal Starts afresh, and keeps the first occurrence of its field that is not empty. */
  $marker(offset: number): Marker {
    const { attribute, field } = this;
    const wanted = attribute ? attribute.$numberPart : ['integer', 'fraction'][field];
    let isFound = false;
    const mark: Marker = (part, start, end) => {
      if (isFound || part !== wanted) return;
      this.setBeginIndex(offset + start);
      this.setEndIndex(offset + end);
      isFound = start !== end;
    };
    this.setBeginIndex(0);
    this.setEndIndex(0);
    return mark;
  }

  getFieldAttribute(): FormatField | null {
    return this.attribute;
  }

  getField(): number {
    return this.field;
  }

  getBeginIndex(): number {
    return this.beginIndex;
  }

  getEndIndex(): number {
    return this.endIndex;
  }

  setBeginIndex(index: number): void {
    this.beginIndex = intArg(index, 'FieldPosition.setBeginIndex');
  }

  setEndIndex(index: number): void {
    this.endIndex = intArg(index, 'FieldPosition.setEndIndex');
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof FieldPosition &&
      this.attribute === other.attribute &&
      this.field === other.field &&
      this.beginIndex === other.beginIndex &&
      this.endIndex === other.endIndex
    );
  }

  override hashCode(): number {
    return (this.field << 24) | (this.beginIndex << 16) | this.endIndex;
  }

  override toString(): string {
    const { field, attribute, beginIndex, endIndex } = this;
    return `${this.getClass().getName()}[field=${field},attribute=${attribute},beginIndex=${beginIndex},endIndex=${endIndex}]`;
  }
}
