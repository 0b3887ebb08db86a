import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { AbstractCollection } from './AbstractCollection';
import { Set } from './Set';
import { setEquals, setHash } from './support/collections/contents';
import { collectionArg, isCollection, type Elements } from './support/collections/sources';

/** A set made from `iterator` and `size`. */
export abstract class AbstractSet<E> extends AbstractCollection<E> {
  static {
    declareClass(this, 'java.util.AbstractSet');
    implement(this, Set);
  }

  override equals(other: unknown): boolean {
    return setEquals(this, other);
  }

  override hashCode(): number {
    return setHash(this);
  }

  /** Walks the smaller of the two collections, and so asks the larger what is equal. */
  override removeAll(values: Elements<unknown>): boolean {
    const unwanted = collectionArg(values, 'Set.removeAll');
    if (isCollection(values) && this.size() <= unwanted.size()) return super.removeAll(values);
    let changed = false;
    for (const value of unwanted) if (this.remove(value)) changed = true;
    return changed;
  }
}
