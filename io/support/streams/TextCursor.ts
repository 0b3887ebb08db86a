import type { CharSequence, LongLike } from '../../../internal/types';
import { checkSlice } from '../../../lang/support/arguments/arrayArguments';
import { sequenceUnitsArg, type CharArray } from '../../../lang/support/arguments/textArguments';
import { sliceOfUnits, type CodeUnits } from '../../../lang/support/text/codePoints';
import { clampSkip, copyText, readAheadArg } from './chars';
import { whileOpen } from './overloads';

/** A place in a text, for the readers that read one. The text may change between calls. */
export class TextCursor {
  private position = 0;
  private marked = 0;

  constructor(private text: CharSequence | null) {}

  next(): number {
    const units = this.units();
    return this.position < units.length ? units.charCodeAt(this.position++) : -1;
  }

  copyTo(chars: CharArray, offset: number, length: number): number {
    const units = this.units();
    checkSlice(offset, length, chars.length);
    if (!length) return 0;
    const count = Math.min(length, units.length - this.position);
    if (count <= 0) return -1;
    copyText(sliceOfUnits(units, this.position, (this.position += count)), 0, chars, offset, count);
    return count;
  }

  skip(count: LongLike): bigint {
    const left = this.units().length - this.position;
    const skipped = left > 0 ? clampSkip(count, -this.position, left, 'Reader.skip') : 0;
    this.position += skipped;
    return BigInt(skipped);
  }

  ready(): true {
    whileOpen(this.text);
    return true;
  }

  mark(readAheadLimit: number): void {
    readAheadArg(readAheadLimit, 'Reader.mark');
    this.ready();
    this.marked = this.position;
  }

  reset(): void {
    this.ready();
    this.position = this.marked;
  }

  close(): void {
    this.text = null;
  }

  private units(): CodeUnits {
    return sequenceUnitsArg(whileOpen(this.text), 'Reader.read');
  }
}
