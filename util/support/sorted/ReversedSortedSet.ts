import { keysReversed } from '../../../internal/messages/collections';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { IllegalStateException } from '../../../lang/IllegalStateException';
import { AbstractSet } from '../../AbstractSet';
import type { Comparator } from '../../Comparator';
import type { Iterator } from '../../Iterator';
import { SortedSet } from '../../SortedSet';
import type { Spliterator } from '../../Spliterator';
import { noSuchElement } from '../collections/checks';
import { link } from '../collections/classes';
import { FunctionIterator } from '../collections/iterators';
import { spliteratorOf } from '../collections/spliterators';
import { reverseOf } from '../comparators/orders';
import { ORDERED } from '../spliterators/characteristics';

/** The ends of a reversed view: it starts at `from`, inclusive, and stops before `to`. */
export interface Ends<E> {
  readonly from?: readonly [E];
  readonly to?: readonly [E];
}

export interface ReversedSortedSet<E> extends SortedSet<E> {}

/** The reverse of a set that can only be walked forwards. Each step back asks a head set for its last element. */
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

  /** The set's element that is nearest below a value. A subset would refuse a value outside it as a bound. */
  private below([value]: readonly [E]): [E] | null {
    const [{ set }, order] = [this, this.comparator()];
    if (set.isEmpty() || order.compare(value, set.first()) >= 0) return null;
    return [order.compare(value, set.last()) < 0 ? set.last() : set.headSet(value).last()];
  }

  private start(): readonly [E] | null {
    const [{ set }, { from }] = [this, this.ends];
    if (!from) return set.isEmpty() ? null : [set.last()];
    return set.contains(from[0]) ? [set.tailSet(from[0]).first()] : this.below(from);
  }

  iterator(): Iterator<E> {
    const within = (found: readonly [E] | null): typeof found => (found && this.covers(found[0]) ? found : null);
    let upcoming = within(this.start());
    let given: readonly [E] | null = null;
    return new FunctionIterator(
      () => upcoming !== null,
      () => {
        given = upcoming ?? noSuchElement();
        upcoming = within(this.below(given));
        return given[0];
      },
      () => {
        if (!given) throw new IllegalStateException();
        this.set.remove(given[0]);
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

  override spliterator(): Spliterator<E> {
    return spliteratorOf(this, ORDERED);
  }

  first(): E {
    return this.iterator().next();
  }

  last(): E {
    for (const element of this.set) if (this.covers(element)) return element;
    return noSuchElement();
  }

  private part(ends: Ends<E>): ReversedSortedSet<E> {
    const [{ from, to }, order] = [this.ends, this.comparator()];
    const startsEarlier = from && ends.from && order.compare(ends.from[0], from[0]) < 0;
    if (startsEarlier || (to && ends.to && order.compare(ends.to[0], to[0]) >= 0)) throw new IllegalArgumentException();
    return new ReversedSortedSet(this.set, { ...this.ends, ...ends });
  }

  subSet(fromElement: E, toElement: E): ReversedSortedSet<E> {
    if (this.comparator().compare(fromElement, toElement) > 0) throw new IllegalArgumentException(keysReversed);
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
