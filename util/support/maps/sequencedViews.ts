// A map's keys, values or entries, with the ends and the reverse that the map gives them.
import { implement } from '../../../lang/support/classes/interfaces';
import { equalsOf, hashOf } from '../../../lang/support/classes/values';
import { AbstractCollection } from '../../AbstractCollection';
import type { Collection } from '../../Collection';
import type { Iterator } from '../../Iterator';
import { SequencedCollection } from '../../SequencedCollection';
import { SequencedSet } from '../../SequencedSet';
import type { Spliterator } from '../../Spliterator';
import { refuse } from '../collections/classes';
import type { Elements } from '../collections/sources';

export interface SequencedView<E> extends SequencedCollection<E> {}

export class SequencedView<E> extends AbstractCollection<E> {
  static {
    implement(this, SequencedCollection);
    refuse(this, 'addAll');
  }

  constructor(
    protected readonly view: () => Collection<E>,
    private readonly reverse: () => SequencedCollection<E>,
  ) {
    super();
  }

  iterator(): Iterator<E> {
    return this.view().iterator();
  }

  size(): number {
    return this.view().size();
  }

  override contains(value: unknown): boolean {
    return this.view().contains(value);
  }

  override remove(value: unknown): boolean {
    return this.view().remove(value);
  }

  override removeAll(values: Elements<unknown>): boolean {
    return this.view().removeAll(values);
  }

  override clear(): void {
    this.view().clear();
  }

  override spliterator(): Spliterator<E> {
    return this.view().spliterator();
  }

  reversed(): SequencedCollection<E> {
    return this.reverse();
  }
}

export class SequencedSetView<E> extends SequencedView<E> {
  static {
    implement(this, SequencedSet);
  }

  override equals(other: unknown): boolean {
    return other === this || equalsOf(this.view(), other);
  }

  override hashCode(): number {
    return hashOf(this.view());
  }
}
