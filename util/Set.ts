import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';
import { Collection } from './Collection';
import type { Spliterator } from './Spliterator';
import { immutableSet, isImmutableSet } from './support/collections/immutableSet';
import { elementsArg, type Elements } from './support/collections/sources';
import { spliteratorOf } from './support/collections/spliterators';
import { DISTINCT } from './support/spliterators/characteristics';

export interface Set<E> extends Collection<E> {}

/** A collection with no two equal elements. */
export abstract class Set<E> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.Set', () => [Collection]);
  }

  /** An unmodifiable set, which refuses null and duplicates. It keeps the given order, where Java's differs each run. */
  static of<E>(...elements: E[]): Set<E> {
    return immutableSet(elements, false);
  }

  static of$Object_A<E>(elements: E[]): Set<E> {
    return immutableSet(elementsArg(elements, 'Set.of'), false);
  }

  static copyOf<E>(elements: Elements<E>): Set<E> {
    return isImmutableSet<E>(elements) ? elements : immutableSet(elementsArg(elements, 'Set.copyOf'), true);
  }

  spliterator(): Spliterator<E> {
    return spliteratorOf(this, DISTINCT);
  }
}
