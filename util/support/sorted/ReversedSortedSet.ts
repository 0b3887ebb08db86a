import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { IllegalStateException } from '../../../lang/IllegalStateException';
import { AbstractSet } from '../../AbstractSet';
import type { Comparator } from '../../Comparator';
import type { Iterator } from '../../Iterator';
import { SortedSet } from '../../SortedSet';
import { noSuchElement } from '../collections/checks';
import { link } from '../collections/classes';
import { FunctionIterator } from '../collections/iterators';
import { reverseOf } from '../comparators/orders';

/** One end of a reversed view: it starts at `from`, inclusive, and stops before `to`. */
export interface Ends<E> {
  readonly from?: readonly [E];
  readonly to?: readonly [E];
}

/** The reverse of a set that can only be walked forwards. Each step back asks a head set for its last element. */
export interface ReversedSortedSet<E> extends SortedSet<E> {}

export class ReversedSortedSet<E> extends AbstractSet<E> {
  constructor(
    private readonly set: SortedSet<E>,
    private readonly ends: Ends<E> = {},
  ) {
    super();
    link(ReversedSortedSet, 'java.util.ReverseOrderSortedSetView', SortedSet);
  }

  private get isWhole(): boolean {
    return !this.ends.from && !this.ends.to;
  }

  comparator(): Comparator<E> {
    return reverseOf(this.set.comparator());
  }

  /** Whether a value lies between the ends. */
  covers(value: unknown): boolean {
    const [{ from, to }, order] = [this.ends, this.comparator()];
    return (!from || order.compare(value as E, from[0]) >= 0) && (!to || order.compare(value as E, to[0]) < 0);
  }

  iterator(): Iterator<E> {
    const { set, ends } = this;
    const lastOf = (part: SortedSet<E>): [E] | null => (part.isEmpty() ? null : [part.last()]);
    const within = (found: [E] | null): [E] | null => (found && this.covers(found[0]) ? found : null);
    const { from } = ends;
    let upcoming = within(
      !from ? lastOf(set) : set.contains(from[0]) ? [set.tailSet(from[0]).first()] : lastOf(set.headSet(from[0])),
    );
    let given: [E] | null = null;
    return new FunctionIterator(
      () => upcoming !== null,
      () => {
        given = upcoming ?? noSuchElement();
        upcoming = within(lastOf(set.headSet(given[0])));
        return given[0];
      },
      () => {
        if (!given) throw new IllegalStateException();
        set.remove(given[0]);
        given = null;
      },
    );
  }

  size(): number {
    if (this.isWhole) return this.set.size();
    let size = 0;
    for (const iterator = this.iterator(); iterator.hasNext(); iterator.next()) size++;
    return size;
  }

  override isEmpty(): boolean {
    return !this.iterator().hasNext();
  }

  override contains(value: unknown): boolean {
    return this.covers(value) && this.set.contains(value);
  }

  override add(element: E): boolean {
    if (!this.covers(element)) throw new IllegalArgumentException();
    return this.set.add(element);
  }

  override remove(value: unknown): boolean {
    return this.covers(value) && this.set.remove(value);
  }

  first(): E {
    return this.iterator().next();
  }

  last(): E {
    const { to } = this.ends;
    for (const element of to ? this.set.tailSet(to[0]) : this.set) {
      if (this.covers(element)) return element;
      if (!to || this.comparator().compare(element, to[0]) !== 0) break;
    }
    return noSuchElement();
  }

  private part(ends: Ends<E>): ReversedSortedSet<E> {
    for (const end of [ends.from, ends.to]) if (end && !this.covers(end[0])) throw new IllegalArgumentException();
    return new ReversedSortedSet(this.set, { ...this.ends, ...ends });
  }

  subSet(fromElement: E, toElement: E): ReversedSortedSet<E> {
    return this.part({ from: [fromElement], to: [toElement] });
  }

  headSet(toElement: E): ReversedSortedSet<E> {
    return this.part({ to: [toElement] });
  }

  tailSet(fromElement: E): ReversedSortedSet<E> {
    return this.part({ from: [fromElement] });
  }

  reversed(): SortedSet<E> {
    return this.isWhole ? this.set : new ReversedSortedSet(this);
  }
}
