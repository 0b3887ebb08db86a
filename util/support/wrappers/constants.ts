// The collections that are empty, or that hold one element.
import { indexAlone, indexAndSize } from '../../../internal/messages/collections';
import { badIndex } from '../../../internal/messages/text';
import { Serializable } from '../../../io/Serializable';
import { IndexOutOfBoundsException } from '../../../lang/IndexOutOfBoundsException';
import { intArg } from '../../../lang/support/arguments/arguments';
import { declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import { implement } from '../../../lang/support/classes/interfaces';
import { equalsOf, hashOf } from '../../../lang/support/classes/values';
import { streamParts } from '../../../lang/support/deferred/streams';
import { AbstractList } from '../../AbstractList';
import { AbstractMap } from '../../AbstractMap';
import { AbstractSet } from '../../AbstractSet';
import type { Collection } from '../../Collection';
import type { Iterator } from '../../Iterator';
import type { List } from '../../List';
import type { ListIterator } from '../../ListIterator';
import { RandomAccess } from '../../RandomAccess';
import type { Set } from '../../Set';
import type { Spliterator } from '../../Spliterator';
import { NULL, subListArgs, unsupported } from '../collections/checks';
import { refuse } from '../collections/classes';
import { emptyIterator, SnapshotIterator } from '../collections/iterators';
import { singletonSpliterator } from '../collections/spliterators';
import type { MapEntry } from '../maps/MapEntry';
import { SimpleImmutableEntry } from '../maps/SimpleImmutableEntry';

/** One element, any number of times. */
export class Copies<E> extends AbstractList<E> {
  static {
    declareClass(this, 'java.util.Collections$CopiesList');
    implement(this, RandomAccess, Serializable);
  }

  constructor(
    private readonly count: number,
    private readonly element: E,
  ) {
    super();
  }

  size(): number {
    return this.count;
  }

  protected complaint(index: number): string {
    return badIndex(index, this.count);
  }

  get(index: number): E {
    const checked = intArg(index, 'List.get');
    if (checked < 0 || checked >= this.count) throw new IndexOutOfBoundsException(this.complaint(checked));
    return this.element ?? NULL;
  }

  override contains(value: unknown): boolean {
    return this.count > 0 && equalsOf(value, this.element);
  }

  override indexOf(value: unknown): number {
    return this.contains(value) ? 0 : -1;
  }

  override lastIndexOf(value: unknown): number {
    return this.contains(value) ? this.count - 1 : -1;
  }

  /** A list's hash takes one step `hash * 31 + elementHash` for each element. Two steps make one of the same form. */
  override hashCode(): number {
    let hash = 1;
    let [factor, term] = [31, this.count && hashOf(this.element)];
    for (let steps = this.count; steps > 0; steps >>= 1) {
      if (steps & 1) hash = (Math.imul(hash, factor) + term) | 0;
      [factor, term] = [Math.imul(factor, factor), Math.imul(term, factor + 1)];
    }
    return hash;
  }

  override spliterator(): Spliterator<E> {
    return this.count ? super.spliterator() : streamParts().Spliterators.emptySpliterator();
  }

  override subList(fromIndex: number, toIndex: number): List<E> {
    const [from, to] = subListArgs(fromIndex, toIndex, this.count);
    return this.constructor === Copies ? new Copies(to - from, this.element) : super.subList(from, to);
  }
}

export class EmptyList extends Copies<never> {
  static {
    declareClass(this, 'java.util.Collections$EmptyList');
  }

  constructor() {
    super(0, NULL);
  }

  protected override complaint(index: number): string {
    return indexAlone(index);
  }

  override iterator(): Iterator<never> {
    return emptyIterator();
  }

  override listIterator(index?: number): ListIterator<never> {
    return arguments.length ? super.listIterator(index) : emptyIterator();
  }
}

export class SingletonList<E> extends Copies<E> {
  static {
    declareClass(this, 'java.util.Collections$SingletonList');
    refuse(this, 'removeIf replaceAll');
  }

  protected override complaint(index: number): string {
    return indexAndSize(index, 1);
  }

  override iterator(): Iterator<E> {
    return new SnapshotIterator([this.get(0)]);
  }

  override spliterator(): Spliterator<E> {
    return singletonSpliterator(this.get(0));
  }

  /** It is sorted already. */
  override sort(): void {}
}

export class EmptySet<E> extends AbstractSet<E> {
  static {
    declareClass(this, 'java.util.Collections$EmptySet', SERIALIZABLE);
  }

  size(): number {
    return 0;
  }

  override spliterator(): Spliterator<E> {
    return streamParts().Spliterators.emptySpliterator();
  }

  iterator(): Iterator<E> {
    return emptyIterator();
  }
}

export class SingletonSet<E> extends AbstractSet<E> {
  static {
    declareClass(this, 'java.util.Collections$SingletonSet', SERIALIZABLE);
    refuse(this, 'removeIf');
  }

  constructor(private readonly element: E) {
    super();
  }

  size(): number {
    return 1;
  }

  iterator(): Iterator<E> {
    return new SnapshotIterator([this.element ?? (NULL as E)]);
  }

  override spliterator(): Spliterator<E> {
    return singletonSpliterator(this.element ?? (NULL as E));
  }
}

/** The changes that these maps refuse outright. The rest fail only if they would change something. */
const DEFAULT_CHANGES = 'compute computeIfAbsent computeIfPresent merge putIfAbsent replace';

abstract class ConstantMap<K, V> extends AbstractMap<K, V> {
  static {
    refuse(this, DEFAULT_CHANGES);
  }

  override remove(key: unknown): V;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown): V | boolean {
    return arguments.length > 1 ? unsupported() : super.remove(key);
  }
}

export class EmptyMap<K, V> extends ConstantMap<K, V> {
  static {
    declareClass(this, 'java.util.Collections$EmptyMap', SERIALIZABLE);
  }

  entrySet(): Set<MapEntry<K, V>> {
    return new EmptySet();
  }

  override keySet(): Set<K> {
    return new EmptySet();
  }

  override values(): Collection<V> {
    return new EmptySet();
  }
}

export class SingletonMap<K, V> extends ConstantMap<K, V> {
  static {
    declareClass(this, 'java.util.Collections$SingletonMap', SERIALIZABLE);
    refuse(this, 'replaceAll');
  }

  private readonly entry: MapEntry<K, V>;

  constructor(key: K, value: V) {
    super();
    this.entry = new SimpleImmutableEntry(key, value);
  }

  entrySet(): Set<MapEntry<K, V>> {
    return new SingletonSet(this.entry);
  }

  override keySet(): Set<K> {
    return new SingletonSet(this.entry.getKey());
  }

  override values(): Collection<V> {
    return new SingletonSet(this.entry.getValue());
  }
}
