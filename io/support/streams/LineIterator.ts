import { Iterator } from '../../../util/Iterator';
import { NoSuchElementException } from '../../../util/NoSuchElementException';
import type { BufferedReader } from '../../BufferedReader';
import { IOException } from '../../IOException';
import { UncheckedIOException } from '../../UncheckedIOException';

/** The lines of a reader, for its stream. */
export class LineIterator extends Iterator<string> {
  private line: string | null = null;

  constructor(private readonly reader: BufferedReader) {
    super();
  }

  hasNext(): boolean {
    try {
      return (this.line ??= this.reader.readLine()) !== null;
    } catch (error) {
      throw error instanceof IOException ? new UncheckedIOException(error) : error;
    }
  }

  next(): string {
    if (!this.hasNext()) throw new NoSuchElementException();
    const line = this.line!;
    this.line = null;
    return line;
  }
}
