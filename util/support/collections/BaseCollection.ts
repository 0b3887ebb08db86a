import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { equalsOf } from '../../../lang/support/classes/values';
import type { Collection } from '../../Collection';
import type { ArrayMaker } from './callbacks';
import { checkSize, unsupported } from './checks';
import { collectionText, emptyArrayFrom, intoArray, removeFirstEqual, removeWhere } from './contents';
import { collectionArg, type Elements } from './sources';

export interface BaseCollection<E> extends Collection<E> {}

/** AbstractCollection's methods. This loads no interface, so the classes that interfaces import can extend it. */
export abstract class BaseCollection<E> extends JavaObject {
  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(value: unknown): boolean {
    for (const element of this) if (equalsOf(value, element)) return true;
    return false;
  }

  toArray(): E[];
  toArray<T>(target: T[] | ArrayMaker<T>): T[];
  toArray<T>(target?: T[] | ArrayMaker<T>): unknown[] {
    if (!arguments.length) return this.$elements();
    return Array.isArray(target) ? intoArray(this, this.$elements(), target) : this.toArray(emptyArrayFrom(target!));
  }

  /** @internal The elements, in a new array. */
  $elements(): E[] {
    checkSize(this.size());
    const items: E[] = [];
    for (const iterator = this.iterator(); iterator.hasNext();) checkSize(items.push(iterator.next()));
    return items;
  }

  add(element: E): boolean;
  add(): boolean {
    return unsupported();
  }

  remove(value: unknown): boolean {
    return removeFirstEqual(this.iterator(), value);
  }

  containsAll(values: Elements<unknown>): boolean {
    for (const value of collectionArg(values, 'Collection.containsAll')) if (!this.contains(value)) return false;
    return true;
  }

  addAll(elements: Elements<E>): boolean {
    let changed = false;
    for (const element of collectionArg(elements, 'Collection.addAll')) if (this.add(element)) changed = true;
    return changed;
  }

  removeAll(values: Elements<unknown>): boolean {
    const unwanted = collectionArg(values, 'Collection.removeAll');
    return this.$removeWhere((element) => unwanted.contains(element));
  }

  retainAll(values: Elements<unknown>): boolean {
    const wanted = collectionArg(values, 'Collection.retainAll');
    return this.$removeWhere((element) => !wanted.contains(element));
  }

  /** @internal A collection in an array overrides this, to close all the gaps in one pass. */
  $removeWhere(test: (element: E) => boolean): boolean {
    return removeWhere(this.iterator(), test);
  }

  clear(): void {
    removeWhere(this.iterator(), () => true);
  }

  override toString(): string {
    return collectionText(this);
  }
}
