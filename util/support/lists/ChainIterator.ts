import { IllegalStateException } from '../../../lang/IllegalStateException';
import type { LinkedList } from '../../LinkedList';
import type { Action } from '../collections/callbacks';
import { checkUnchanged, noSuchElement, NULL } from '../collections/checks';
import { BaseListIterator } from '../collections/iterators';
import type { ChainLink } from './Chain';

export class ChainIterator<E> extends BaseListIterator<E> {
  private upcoming: ChainLink<E>;
  private current: ChainLink<E> | null = null;
  private expected: number;

  constructor(
    private readonly list: LinkedList<E>,
    private position: number,
  ) {
    super();
    this.upcoming = list.$chain.at(position, list.$forward);
    this.expected = list.$counted.modCount;
  }

  private check(): void {
    checkUnchanged(this.list.$counted.modCount, this.expected);
  }

  hasNext(): boolean {
    return this.position < this.list.$chain.size;
  }

  nextIndex(): number {
    return this.position;
  }

  next(): E {
    this.check();
    if (!this.hasNext()) noSuchElement();
    this.current = this.upcoming;
    this.upcoming = this.list.$chain.step(this.current, this.list.$forward);
    this.position++;
    return this.current.element;
  }

  previous(): E {
    this.check();
    if (!this.hasPrevious()) noSuchElement();
    this.current = this.upcoming = this.list.$chain.step(this.upcoming, !this.list.$forward);
    this.position--;
    return this.current.element;
  }

  override remove(): void {
    this.check();
    const { current, list } = this;
    if (!current) throw new IllegalStateException();
    if (current === this.upcoming) this.upcoming = list.$chain.step(current, list.$forward);
    else this.position--;
    list.$delete(current);
    this.current = null;
    this.expected++;
  }

  set(element: E): void {
    if (!this.current) throw new IllegalStateException();
    this.check();
    this.current.element = element ?? NULL;
  }

  add(element: E): void {
    this.check();
    this.list.$insertBefore(this.upcoming, element, true);
    this.current = null;
    this.position++;
    this.expected++;
  }

  override forEachRemaining(action: Action<E>): void {
    super.forEachRemaining(action);
    this.check();
  }
}
