import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { Collection } from './Collection';
import type { Iterator } from './Iterator';
import { BaseCollection } from './support/collections/BaseCollection';

/** A collection made from `iterator` and `size`. Override `add` to let it grow. */
export abstract class AbstractCollection<E> extends BaseCollection<E> {
  static {
    declareClass(this, 'java.util.AbstractCollection');
    implement(this, Collection);
  }

  abstract override iterator(): Iterator<E>;
  abstract override size(): number;
}
