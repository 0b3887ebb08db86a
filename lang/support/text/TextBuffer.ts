import { stringTooLarge } from '../../../internal/messages/limits';
import { OutOfMemoryError } from '../../OutOfMemoryError';
import { isHighSurrogate, isLowSurrogate, sliceOfTypedUnits, sliceOfUnits, type CodeUnits } from './codePoints';
import { ALWAYS_ALLOWED_LENGTH, checkTextLength } from '../arithmetic/limits';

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

/** Text up to this long is cut and joined as a string, which costs less than making an array for it. */
const SHORT = 256;
/** Text up to this long is taken a unit at a time, which costs less than a view of the array. */
const TINY = 32;

function reversed(text: string): string {
  let result = '';
  for (const codePoint of text) result = codePoint + result;
  return result;
}

/**
 * Text that can change. It is an array of code units followed by two plain strings: `joined`, and the tail, which takes
 * the latest appends. Text that is only appended to never needs the array. Callers check the indexes.
 */
export class TextBuffer implements CodeUnits {
  /** What Java's `capacity()` would be. No memory stands behind it. */
  capacity: number;
  length = 0;
  private units: Uint16Array = NO_UNITS;
  private stored = 0;
  /** Earlier tails. Reading from it would make the engine copy it whole, so it moves to the array when it is read. */
  private joined = '';
  private tail = '';
  /** The stored units as a string, until they change. */
  private storedText: string | undefined = '';
  /** Up to this length, an append has nothing to check or to update. */
  private room = 0;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  reserve(length: number): void {
    if (length > this.capacity) this.capacity = Math.max(length, Math.min(2 * this.capacity + 2, 2 ** 31 - 1));
  }

  trim(): void {
    this.capacity = this.length;
    this.room = 0;
  }

  append(text: string): void {
    const length = this.length + text.length;
    if (length > this.room) this.makeRoom(length);
    this.tail += text;
    this.length = length;
  }

  charCodeAt(index: number): number {
    if (index < this.stored) return this.units[index];
    const inTail = index - this.tailStart;
    return inTail >= 0 ? this.tail.charCodeAt(inTail) : this.editableUnits()[index];
  }

  slice(start: number, end: number): string {
    const { tailStart } = this;
    if (start >= tailStart) return this.tail.slice(start - tailStart, end - tailStart);
    if (end > this.stored) this.editableUnits();
    return this.textOfUnits(start, end);
  }

  setUnit(index: number, unit: number): void {
    this.editableUnits()[index] = unit;
  }

  replace(start: number, end: number, text: string): void {
    const { length: oldLength, tail, tailStart } = this;
    const length = oldLength - (end - start) + text.length;
    this.growTo(length);
    if (start >= tailStart && tail.length + text.length <= SHORT) {
      this.tail = tail.slice(0, start - tailStart) + text + tail.slice(end - tailStart);
    } else {
      const units = this.editableUnits(length);
      if (length !== oldLength) units.copyWithin(start + text.length, end, oldLength);
      this.write(text, start);
      this.stored = length;
    }
    this.setLength(length);
  }

  /** Cuts the text, or pads it with zero units. */
  resize(length: number): void {
    const { tailStart } = this;
    if (length >= tailStart && length <= this.length) this.tail = this.tail.slice(0, length - tailStart);
    else if (length <= this.stored) {
      this.joined = this.tail = '';
      this.stored = length;
      this.storedText = undefined;
    } else {
      this.growTo(length);
      this.editableUnits(length).fill(0, this.stored, length);
      this.stored = length;
    }
    this.setLength(length);
  }

  /** Each surrogate pair keeps its order. */
  reverse(): void {
    if (this.tailStart === 0 && this.length <= TINY) {
      this.tail = reversed(this.tail);
      return;
    }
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
    if (this.tailStart === 0 && from >= 0) return this.tail[step > 0 ? 'indexOf' : 'lastIndexOf'](text, from);
    for (let start = from; start >= 0 && start + text.length <= this.length; start += step) {
      let matched = 0;
      while (matched < text.length && this.charCodeAt(start + matched) === text.charCodeAt(matched)) matched++;
      if (matched === text.length) return start;
    }
    return -1;
  }

  toString(): string {
    return (this.storedText ??= this.textOfUnits(0, this.stored)) + this.joined + this.tail;
  }

  private get tailStart(): number {
    return this.length - this.tail.length;
  }

  private setLength(length: number): void {
    this.length = length;
    this.room = Math.min(this.room, this.tailStart + MAX_TAIL);
  }

  private growTo(length: number): void {
    checkTextLength(length);
    this.reserve(length);
  }

  private makeRoom(length: number): void {
    this.growTo(length);
    if (length - this.tailStart > MAX_TAIL) {
      // A match makes the engine merge the pieces into one, and unlike a read it is never optimized away.
      /^/.test(this.tail);
      this.joined += this.tail;
      this.tail = '';
    }
    this.room = Math.min(this.capacity, this.tailStart + MAX_TAIL, ALWAYS_ALLOWED_LENGTH);
  }

  /** The whole text as units, with room for `length` of them. */
  private editableUnits(length = 0): Uint16Array {
    const room = Math.max(length, this.length);
    if (room > this.units.length) {
      const larger = allocate(Math.max(room, 2 * this.units.length));
      larger.set(this.units);
      this.units = larger;
    }
    if (this.stored !== this.length) {
      this.write(this.joined + this.tail, this.stored);
      this.stored = this.length;
      this.joined = this.tail = '';
    }
    this.storedText = undefined;
    return this.units;
  }

  private write(text: string, start: number): void {
    const { units } = this;
    for (let index = 0; index < text.length; index++) units[start + index] = text.charCodeAt(index);
  }

  private textOfUnits(start: number, end: number): string {
    return end - start <= TINY ? sliceOfUnits(this, start, end) : sliceOfTypedUnits(this.units, start, end);
  }
}
