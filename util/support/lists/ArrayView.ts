import { Serializable } from '../../../io/Serializable';
import { checkStore } from '../../../lang/support/classes/arrays';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { implement } from '../../../lang/support/classes/interfaces';
import { streamParts } from '../../../lang/support/deferred/streams';
import { AbstractList } from '../../AbstractList';
import type { Iterator } from '../../Iterator';
import { RandomAccess } from '../../RandomAccess';
import type { Spliterator } from '../../Spliterator';
import { orderArg, type Order } from '../collections/callbacks';
import { NULL, slotArg } from '../collections/checks';
import { ArrayIterator } from '../collections/iterators';
import { ORDERED } from '../spliterators/characteristics';
import { indexIn } from './slices';

/** The list of `Arrays.asList`: it writes through to its array, and cannot change size. */
export class ArrayView<E> extends AbstractList<E> {
  static {
    declareClass(this, 'java.util.Arrays$ArrayList');
    implement(this, RandomAccess, Serializable);
  }

  constructor(private readonly array: E[]) {
    super();
  }

  size(): number {
    return this.array.length;
  }

  get(index: number): E {
    return this.array[slotArg(index, this.array.length, 'List.get')] ?? NULL;
  }

  override set(index: number, element: E): E {
    const checked = slotArg(index, this.array.length, 'List.set');
    const old = this.get(checked);
    checkStore(this.array, element);
    this.array[checked] = element ?? NULL;
    return old;
  }

  override indexOf(value: unknown): number {
    return indexIn(this.array, value, 0, this.array.length);
  }

  override contains(value: unknown): boolean {
    return this.indexOf(value) >= 0;
  }

  override iterator(): Iterator<E> {
    return new ArrayIterator(this.array);
  }

  override sort(comparator?: Order<E>): void {
    this.array.sort(orderArg(comparator, 'List.sort'));
  }

  override spliterator(): Spliterator<E> {
    return streamParts().Spliterators.spliterator(this.array, ORDERED) as Spliterator<E>;
  }

  override $elements(): E[] {
    return this.array.slice();
  }
}
