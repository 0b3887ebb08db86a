import { implement } from '../../lang/support/classes/interfaces';
import { JavaObject } from '../../lang/support/classes/JavaObject';
import type { Throwable } from '../../lang/Throwable';
import { UnsupportedOperationException } from '../../lang/UnsupportedOperationException';
import { Iterator } from '../../util/Iterator';
import { NoSuchElementException } from '../../util/NoSuchElementException';
import type { SQLException } from '../SQLException';

export interface ChainIterator extends Iterator<Throwable> {}

/** Walks a chain of SQLExceptions, giving each one's causes after it. */
export class ChainIterator extends JavaObject {
  static {
    implement(this, Iterator);
  }

  private upcoming: Throwable | null;

  constructor(private link: SQLException | null) {
    super();
    this.upcoming = link;
  }

  hasNext(): boolean {
    return this.upcoming !== null;
  }

  next(): Throwable {
    const result = this.upcoming;
    if (!result) throw new NoSuchElementException();
    this.upcoming = result.getCause?.() ?? (this.link = this.link!.getNextException());
    return result;
  }

  remove(): void {
    throw new UnsupportedOperationException();
  }
}
