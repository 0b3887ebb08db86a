import { implement } from '../../../lang/support/classes/interfaces';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { Enumeration } from '../../Enumeration';
import type { Iterator } from '../../Iterator';

export interface IteratorEnumeration<E> extends Enumeration<E> {}

export class IteratorEnumeration<E> extends JavaObject {
  static {
    implement(this, Enumeration);
  }

  constructor(private readonly source: Pick<Iterator<E>, 'hasNext' | 'next'>) {
    super();
  }

  hasMoreElements(): boolean {
    return this.source.hasNext();
  }

  nextElement(): E {
    return this.source.next();
  }
}
