// A set or a priority queue needs more than an array. It stays one of the library's, and the array mirrors it.
import { implement } from '../../lang/support/classes/interfaces';
import { equalsOf, hashOf } from '../../lang/support/classes/values';
import { AbstractCollection } from '../../util/AbstractCollection';
import type { Collection } from '../../util/Collection';
import type { Iterator } from '../../util/Iterator';
import { Queue } from '../../util/Queue';
import { Set as JavaSet } from '../../util/Set';
import type { Value } from '../runtime/value';

abstract class Mirror<C extends Collection<Value>> extends AbstractCollection<Value> {
  constructor(
    protected readonly array: Value[],
    private readonly mirrored: C,
  ) {
    super();
  }

  /** The collection, after it has caught up with what JavaScript code added to the array or removed from it. */
  protected get source(): C {
    if (this.mirrored.size() !== this.array.length) {
      const elements = this.array.splice(0);
      this.mirrored.clear();
      for (const element of elements) if (this.mirrored.add(element)) this.array.push(element);
    }
    return this.mirrored;
  }

  protected forget(element: Value): Value {
    let index = this.array.indexOf(element);
    if (index < 0) index = this.array.findIndex((each) => equalsOf(element, each));
    // A comparator can find an element that is not equal.
    if (index < 0) index = this.array.findIndex((each) => !this.mirrored.contains(each));
    this.array.splice(index, 1);
    return element;
  }

  size(): number {
    return this.source.size();
  }

  override contains(value: Value): boolean {
    return this.source.contains(value);
  }

  override add(element: Value): boolean {
    return this.source.add(element) && this.array.push(element) > 0;
  }

  override remove(value?: Value): Value {
    const isRemoved = this.source.remove(value);
    if (isRemoved) this.forget(value);
    return isRemoved;
  }

  override clear(): void {
    this.mirrored.clear();
    this.array.length = 0;
  }

  iterator(): Iterator<Value> {
    const iterator = this.source.iterator();
    const next = iterator.next.bind(iterator);
    const remove = iterator.remove.bind(iterator);
    let last: Value;
    return Object.assign(iterator, { next: () => (last = next()), remove: () => (remove(), this.forget(last)) });
  }
}

export class SetView extends Mirror<JavaSet<Value>> {
  static {
    implement(this, JavaSet);
  }

  override equals(other: unknown): boolean {
    return equalsOf(this.source, other);
  }

  override hashCode(): number {
    return hashOf(this.source);
  }
}

export class HeapView extends Mirror<Queue<Value>> {
  static {
    implement(this, Queue);
  }

  offer(element: Value): boolean {
    return this.add(element);
  }

  peek(): Value {
    return this.source.peek();
  }

  element(): Value {
    return this.source.element();
  }

  poll(): Value {
    return this.isEmpty() ? null : this.remove();
  }

  override remove(...value: Value[]): Value {
    return value.length ? super.remove(value[0]) : this.forget(this.source.remove());
  }
}
