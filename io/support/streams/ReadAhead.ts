import { markInvalid, notMarked } from '../../../internal/messages/io';
import type { CharArray } from '../../../lang/support/arguments/textArguments';
import { newArray } from '../../../lang/support/classes/arrays';
import { IOException } from '../../IOException';
import type { Reader } from '../../Reader';
import { checkDecodedLength, copyChars, textOfChars } from './chars';

const LINE_FEED = 10;
const RETURN = 13;

/** The buffer of a BufferedReader. */
export class ReadAhead {
  private units: Uint16Array;
  private position = 0;
  private count = 0;
  /** The last line ended in a carriage return, so a line feed that follows belongs to it. */
  private afterReturn = false;
  private marked: { position: number; limit: number; afterReturn: boolean } | 'expired' | undefined;

  constructor(
    readonly source: Reader,
    size: number,
  ) {
    this.units = newArray('char', size);
  }

  next(): number {
    return this.waiting() ? this.units[this.position++] : -1;
  }

  copyTo(chars: CharArray, offset: number, length: number): number {
    const isIdle = this.position >= this.count && typeof this.marked !== 'object' && !this.afterReturn;
    if (isIdle && length >= this.units.length) return this.source.read(chars, offset, length);
    const count = Math.min(length, this.waiting());
    copyChars(this.units, this.position, chars, offset, count);
    this.position += count;
    return count || -1;
  }

  line(): string | null {
    let line = '';
    let lineEnded = false;
    while (!lineEnded && this.waiting()) {
      const { units, position, count } = this;
      let end = position;
      while (end < count && units[end] !== LINE_FEED && units[end] !== RETURN) end++;
      checkDecodedLength(line.length + end - position);
      line += textOfChars(units, position, end - position);
      lineEnded = end < count;
      this.afterReturn = lineEnded && units[end] === RETURN;
      this.position = lineEnded ? end + 1 : end;
    }
    return lineEnded ? line : line || null;
  }

  skip(wanted: number): number {
    let total = 0;
    for (let step; total < wanted && (step = Math.min(wanted - total, this.waiting())); total += step) {
      this.position += step;
    }
    return total;
  }

  ready(): boolean {
    if (this.afterReturn && this.position >= this.count && this.source.ready()) this.refill();
    this.passLineFeed();
    return this.position < this.count || this.source.ready();
  }

  mark(limit: number): void {
    this.marked = { position: this.position, limit, afterReturn: this.afterReturn };
  }

  reset(): void {
    if (typeof this.marked !== 'object') throw new IOException(this.marked ? markInvalid : notMarked);
    ({ position: this.position, afterReturn: this.afterReturn } = this.marked);
  }

  /** The number of units that can be taken, after reading on if there were none. 0 is the end. */
  private waiting(): number {
    do if (this.position >= this.count) this.refill();
    while (this.passLineFeed());
    return this.count - this.position;
  }

  private passLineFeed(): boolean {
    if (!this.afterReturn || this.position >= this.count) return false;
    this.afterReturn = false;
    if (this.units[this.position] !== LINE_FEED) return false;
    this.position++;
    return true;
  }

  private refill(): void {
    const { marked, units } = this;
    let kept = 0;
    if (typeof marked === 'object') {
      if (this.position - marked.position >= marked.limit) this.marked = 'expired';
      else {
        kept = this.position - marked.position;
        if (marked.limit > units.length) this.units = newArray('char', marked.limit);
        this.units.set(units.subarray(marked.position, this.position));
        marked.position = 0;
      }
    }
    this.position = this.count = kept;
    let count = 0;
    while (!count) count = this.source.read(this.units, kept, this.units.length - kept);
    this.count += Math.max(count, 0);
  }
}
