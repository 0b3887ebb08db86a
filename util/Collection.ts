import { Iterable } from '../lang/Iterable';
import { callbackArg, declareInterface, JavaInterface } from '../lang/support/classes/interfaces';
import { streamParts } from '../lang/support/deferred/streams';
import type { Spliterator } from './Spliterator';
import type { Stream } from './stream/Stream';
import type { ArrayMaker, Test } from './support/collections/callbacks';
import { emptyArrayFrom, intoArray, jsonOf, removeWhere } from './support/collections/contents';
import type { Elements } from './support/collections/sources';
import { spliteratorOf } from './support/collections/spliterators';

export interface Collection<E> extends Iterable<E> {}

/** A group of elements. `JSON.stringify` writes it as an array. */
export abstract class Collection<E> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.Collection', () => [Iterable]);
  }

  abstract size(): number;
  abstract isEmpty(): boolean;
  abstract contains(value: unknown): boolean;
  abstract add(element: E): boolean;
  abstract remove(value: unknown): boolean;
  abstract containsAll(values: Elements<unknown>): boolean;
  abstract addAll(elements: Elements<E>): boolean;
  abstract removeAll(values: Elements<unknown>): boolean;
  abstract retainAll(values: Elements<unknown>): boolean;
  abstract clear(): void;

  toArray(): E[];
  toArray<T>(target: T[] | ArrayMaker<T>): T[];
  toArray<T>(target?: T[] | ArrayMaker<T>): unknown[] {
    if (!arguments.length) return [...this];
    return Array.isArray(target) ? intoArray(this, [...this], target) : this.toArray(emptyArrayFrom(target!));
  }

  removeIf(filter: Test<E>): boolean {
    const test = callbackArg(filter, 'test', 'Collection.removeIf');
    return removeWhere(this.iterator(), test);
  }

  spliterator(): Spliterator<E> {
    return spliteratorOf(this, 0);
  }

  stream(): Stream<E> {
    return streamParts().StreamSupport.stream(this.spliterator(), false);
  }

  parallelStream(): Stream<E> {
    return streamParts().StreamSupport.stream(this.spliterator(), true);
  }

  toJSON(): unknown {
    return this.toArray().map(jsonOf);
  }
}
