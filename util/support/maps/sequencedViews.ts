// A map's keys, values or entries, with the ends and the reverse that the map gives them.
import { implement } from '../../../lang/support/classes/interfaces';
import { equalsOf, hashOf } from '../../../lang/support/classes/values';
import { AbstractCollection } from '../../AbstractCollection';
import type { Collection } from '../../Collection';
import type { Iterator } from '../../Iterator';
import { SequencedCollection } from '../../SequencedCollection';
import type { SequencedMap } from '../../SequencedMap';
import { SequencedSet } from '../../SequencedSet';
import type { Spliterator } from '../../Spliterator';
import type { Action, Test } from '../collections/callbacks';
import { noSuchElement, unsupported } from '../collections/checks';
import { takeNext } from '../collections/contents';
import type { Elements } from '../collections/sources';
import type { Part } from './StoreIterator';

const SEQUENCED = { key: 'sequencedKeySet', value: 'sequencedValues', entry: 'sequencedEntrySet' } as const;
const PLAIN = { key: 'keySet', value: 'values', entry: 'entrySet' } as const;

export interface SequencedView<E> extends SequencedCollection<E> {}

export class SequencedView<E> extends AbstractCollection<E> {
  static {
    implement(this, SequencedCollection);
  }

  /**
   * `isDefault` says that this is the view of SequencedMap's default methods, which goes to the map for its ends. A
   * map's own view goes to its iterators.
   */
  constructor(
    private readonly map: SequencedMap<unknown, unknown>,
    private readonly part: Part,
    protected readonly view: Collection<E>,
    private readonly isDefault: boolean,
  ) {
    super();
  }

  private end(name: 'firstEntry' | 'lastEntry' | 'pollFirstEntry' | 'pollLastEntry'): E {
    const entry = this.map[name]() ?? noSuchElement();
    return (this.part === 'entry' ? entry : this.part === 'key' ? entry.getKey() : entry.getValue()) as E;
  }

  getFirst(): E {
    return this.isDefault ? this.end('firstEntry') : this.iterator().next();
  }

  getLast(): E {
    return this.isDefault ? this.end('lastEntry') : this.reversed().getFirst();
  }

  removeFirst(): E {
    return this.isDefault ? this.end('pollFirstEntry') : takeNext(this.iterator());
  }

  removeLast(): E {
    return this.isDefault ? this.end('pollLastEntry') : this.reversed().removeFirst();
  }

  iterator(): Iterator<E> {
    return this.view.iterator();
  }

  size(): number {
    return this.view.size();
  }

  override isEmpty(): boolean {
    return this.view.isEmpty();
  }

  override contains(value: unknown): boolean {
    return this.view.contains(value);
  }

  override addAll(elements: Elements<E>): boolean {
    return this.isDefault ? unsupported() : super.addAll(elements);
  }

  override remove(value: unknown): boolean {
    return this.view.remove(value);
  }

  override removeAll(values: Elements<unknown>): boolean {
    return this.view.removeAll(values);
  }

  override retainAll(values: Elements<unknown>): boolean {
    return this.view.retainAll(values);
  }

  override removeIf(filter: Test<E>): boolean {
    return this.view.removeIf(filter);
  }

  override clear(): void {
    this.view.clear();
  }

  override forEach(action: Action<E>): void {
    this.view.forEach(action);
  }

  override spliterator(): Spliterator<E> {
    return this.view.spliterator();
  }

  reversed(): SequencedCollection<E> {
    return this.map.reversed()[(this.isDefault ? SEQUENCED : PLAIN)[this.part]]() as SequencedCollection<E>;
  }
}

export class SequencedSetView<E> extends SequencedView<E> {
  static {
    implement(this, SequencedSet);
  }

  override equals(other: unknown): boolean {
    return other === this || equalsOf(this.view, other);
  }

  override hashCode(): number {
    return hashOf(this.view);
  }
}
