import { stringTooLarge } from '../../../internal/messages/limits';
import { OutOfMemoryError } from '../../OutOfMemoryError';
import { isHighSurrogate, isLowSurrogate, sliceOfUnits, type CodeUnits } from './codePoints';
import { checkTextLength } from '../arithmetic/limits';

const NO_UNITS = /* @__PURE__ */ new Uint16Array(0);

/** Engines keep a node of some 32 bytes for each piece of a joined string, so the tail may not grow without end. */
const MAX_TAIL = 2048;

function allocate(length: number): Uint16Array {
  try {
    return new Uint16Array(length);
  } catch {
    throw new OutOfMemoryError(stringTooLarge);
  }
}

/**
 * Text that can change. It is an array of code units followed by a plain string, the tail, which takes the latest
 * appends: a short text that is only appended to never needs the array. Callers check the indexes.
 */
export class TextBuffer implements CodeUnits {
  /** What Java's `capacity()` would be. No memory stands behind it. */
  capacity: number;
  private units: Uint16Array = NO_UNITS;
  private stored = 0;
  private tail = '';
  /** The stored units as a string, until they change. */
  private storedText: string | undefined = '';

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get length(): number {
    return this.stored + this.tail.length;
  }

  reserve(length: number): void {
    if (length > this.capacity) this.capacity = Math.max(length, Math.min(2 * this.capacity + 2, 2 ** 31 - 1));
  }

  append(text: string): void {
    this.growTo(this.length + text.length);
    this.tail += text;
    if (this.tail.length > MAX_TAIL) this.storeTail();
  }

  charCodeAt(index: number): number {
    return index < this.stored ? this.units[index] : this.tail.charCodeAt(index - this.stored);
  }

  setUnit(index: number, unit: number): void {
    this.editableUnits()[index] = unit;
  }

  replace(start: number, end: number, text: string): void {
    const oldLength = this.length;
    const length = oldLength - (end - start) + text.length;
    this.growTo(length);
    const units = this.editableUnits(length);
    if (length !== oldLength) units.copyWithin(start + text.length, end, oldLength);
    this.write(text, start);
    this.stored = length;
  }

  /** Cuts the text, or pads it with zero units. */
  resize(length: number): void {
    if (length >= this.stored && length <= this.length) {
      this.tail = this.tail.slice(0, length - this.stored);
      return;
    }
    this.growTo(length);
    this.editableUnits(length).fill(0, this.stored, length);
    this.stored = length;
  }

  /** Each surrogate pair keeps its order. */
  reverse(): void {
    const units = this.editableUnits().subarray(0, this.stored).reverse();
    for (let index = 1; index < units.length; index++) {
      const low = units[index - 1];
      if (!isLowSurrogate(low) || !isHighSurrogate(units[index])) continue;
      units[index - 1] = units[index];
      units[index++] = low;
    }
  }

  /** The first place where `text` stands, going from `from` by `step`; or -1. */
  search(text: string, from: number, step: 1 | -1): number {
    for (let start = from; start >= 0 && start + text.length <= this.length; start += step) {
      let matched = 0;
      while (matched < text.length && this.charCodeAt(start + matched) === text.charCodeAt(matched)) matched++;
      if (matched === text.length) return start;
    }
    return -1;
  }

  toString(): string {
    return (this.storedText ??= sliceOfUnits(this, 0, this.stored)) + this.tail;
  }

  private growTo(length: number): void {
    checkTextLength(length);
    this.reserve(length);
  }

  /** The whole text as units, with room for `length` of them. */
  private editableUnits(length = 0): Uint16Array {
    this.storeTail(length);
    return this.units;
  }

  private storeTail(leastRoom = 0): void {
    const room = Math.max(leastRoom, this.length);
    if (room > this.units.length) {
      const larger = allocate(Math.max(room, 2 * this.units.length));
      larger.set(this.units);
      this.units = larger;
    }
    this.write(this.tail, this.stored);
    this.stored = this.length;
    this.tail = '';
    this.storedText = undefined;
  }

  private write(text: string, start: number): void {
    for (let index = 0; index < text.length; index++) this.units[start + index] = text.charCodeAt(index);
  }
}
