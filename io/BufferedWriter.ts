import type { CharArrayLike } from '../internal/types';
import { StringIndexOutOfBoundsException } from '../lang/StringIndexOutOfBoundsException';
import { checkSlice } from '../lang/support/arguments/arrayArguments';
import { checkRange } from '../lang/support/arguments/textArguments';
import { newArray } from '../lang/support/classes/arrays';
import { declareClass } from '../lang/support/classes/classInfo';
import { copyChars, copyText } from './support/streams/chars';
import { finishAndClose, ONE, SLICE, streamArg, TEXT, whileOpen } from './support/streams/overloads';
import { bufferSizeArg } from './support/streams/sizes';
import { Writer } from './Writer';

function copyTextChecked(text: string, from: number, target: Uint16Array, to: number, length: number): void {
  checkRange(from, from + length, text.length, StringIndexOutOfBoundsException);
  copyText(text, from, target, to, length);
}

/** Writes to another writer in blocks. */
export class BufferedWriter extends Writer {
  static {
    declareClass(this, 'java.io.BufferedWriter');
  }

  #out: Writer | null;
  readonly #units: Uint16Array;
  #count = 0;

  constructor(out: Writer, size = 8192) {
    const method = 'new BufferedWriter';
    super(streamArg(out, 'write', method, 'a Writer'));
    this.#out = out;
    this.#units = newArray('char', bufferSizeArg(size, method));
  }

  newLine(): void {
    this.write('\n');
  }

  flush(): void {
    this.#drain();
    this.#out!.flush();
  }

  close(): void {
    if (!this.#out) return;
    try {
      finishAndClose(() => this.#drain(), this.#out);
    } finally {
      this.#out = null;
    }
  }

  /** Empties the buffer into the other writer, without flushing that. */
  #drain(): void {
    const out = whileOpen(this.#out);
    if (this.#count) out.write(this.#units, 0, this.#count);
    this.#count = 0;
  }

  /** @internal */
  override [ONE](unit: number): void {
    if (!this.#out || this.#count === this.#units.length) this.#drain();
    this.#units[this.#count++] = unit;
  }

  /** @internal */
  override [SLICE](chars: CharArrayLike, offset: number, length: number): void {
    const out = whileOpen(this.#out);
    checkSlice(offset, length, chars.length);
    if (length < this.#units.length) return this.#store(copyChars, chars, offset, offset + length);
    this.#drain();
    out.write(chars, offset, length);
  }

  /** @internal */
  override [TEXT](text: string, offset: number, length: number): void {
    whileOpen(this.#out);
    this.#store(copyTextChecked, text, offset, (offset + length) | 0);
  }

  #store<S>(
    copy: (source: S, from: number, target: Uint16Array, to: number, length: number) => void,
    source: S,
    start: number,
    end: number,
  ): void {
    for (let at = start; at < end;) {
      const length = Math.min(end - at, this.#units.length - this.#count);
      copy(source, at, this.#units, this.#count, length);
      at += length;
      if ((this.#count += length) === this.#units.length) this.#drain();
    }
  }
}
