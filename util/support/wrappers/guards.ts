// Iterators and entries lead back into a collection, so a wrapper that restricts changes has to guard them as well.
import { declareClass } from '../../../lang/support/classes/classInfo';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { equalsOf, hashOf } from '../../../lang/support/classes/values';
import { textOf } from '../../../lang/support/text/valueText';
import { AbstractSet } from '../../AbstractSet';
import type { Iterator } from '../../Iterator';
import type { ListIterator } from '../../ListIterator';
import type { Set } from '../../Set';
import type { Spliterator } from '../../Spliterator';
import type { Action } from '../collections/callbacks';
import { unsupported } from '../collections/checks';
import { COLLECTION_CHANGES, refuse } from '../collections/classes';
import { jsonOf } from '../collections/contents';
import { BaseIterator, BaseListIterator, mapIterator } from '../collections/iterators';
import { spliteratorOf } from '../collections/spliterators';
import { ENTRY } from '../maps/entries';
import type { MapEntry } from '../maps/MapEntry';
import { SIZED, SORTED, SUBSIZED } from '../spliterators/characteristics';
import type { Wrapper } from './wrappers';
import { type Method } from './wrappers';

/** Checks a value before it is stored, and gives it back. If there is none, nothing may change. */
export type Admit<T> = ((value: T) => T) | null;

export class GuardedListIterator<E> extends BaseListIterator<E> {
  constructor(
    private readonly source: ListIterator<E>,
    private readonly admit: Admit<E>,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): E {
    return this.source.next();
  }

  override hasPrevious(): boolean {
    return this.source.hasPrevious();
  }

  previous(): E {
    return this.source.previous();
  }

  nextIndex(): number {
    return this.source.nextIndex();
  }

  override remove(): void {
    if (!this.admit) unsupported();
    this.source.remove();
  }

  set(element: E): void {
    this.source.set((this.admit ?? unsupported)(element));
  }

  add(element: E): void {
    this.source.add((this.admit ?? unsupported)(element));
  }

  override forEachRemaining(action: Action<E>): void {
    this.source.forEachRemaining(action);
  }
}

export class ReadOnlyIterator<E> extends BaseIterator<E> {
  constructor(private readonly source: Iterator<E>) {
    super();
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): E {
    return this.source.next();
  }

  override remove(): void {
    unsupported();
  }

  override forEachRemaining(action: Action<E>): void {
    this.source.forEachRemaining(action);
  }
}

export class GuardedEntry<K, V> extends JavaObject {
  static {
    declareClass(this, 'java.util.Collections$UnmodifiableMap$UnmodifiableEntrySet$UnmodifiableEntry', ENTRY);
  }

  constructor(
    private readonly entry: MapEntry<K, V>,
    private readonly admit: Admit<V>,
  ) {
    super();
  }

  getKey(): K {
    return this.entry.getKey();
  }

  getValue(): V {
    return this.entry.getValue();
  }

  setValue(value: V): V {
    return this.entry.setValue((this.admit ?? unsupported)(value));
  }

  override equals(other: unknown): boolean {
    return other === this || equalsOf(this.entry, other);
  }

  override hashCode(): number {
    return hashOf(this.entry);
  }

  override toString(): string {
    return textOf(this.entry);
  }

  toJSON(): unknown {
    return [jsonOf(this.getKey()), jsonOf(this.getValue())];
  }
}

/** A wrapper's version of a method that gives an entry, or null. */
export const guardingEntry = (name: string, admitFor: (wrapper: Wrapper) => Admit<unknown>): Method =>
  function (...args) {
    const entry = this.inner[name](...args);
    return entry && new GuardedEntry(entry, admitFor(this));
  };

export class GuardedEntries<K, V> extends AbstractSet<MapEntry<K, V>> {
  constructor(
    protected readonly entries: Set<MapEntry<K, V>>,
    private readonly admit: Admit<V>,
  ) {
    super();
  }

  size(): number {
    return this.entries.size();
  }

  override contains(entry: unknown): boolean {
    return this.entries.contains(entry);
  }

  override remove(entry: unknown): boolean {
    return this.entries.remove(entry);
  }

  override clear(): void {
    this.entries.clear();
  }

  iterator(): Iterator<MapEntry<K, V>> {
    const source = this.entries.iterator();
    return mapIterator(
      this.admit ? source : new ReadOnlyIterator(source),
      (entry) => new GuardedEntry(entry, this.admit),
    );
  }
}

export class ReadOnlyEntries<K, V> extends GuardedEntries<K, V> {
  static {
    refuse(this, COLLECTION_CHANGES);
  }

  override spliterator(): Spliterator<MapEntry<K, V>> {
    const model = this.entries.spliterator();
    const traits = model.characteristics();
    return spliteratorOf(this, traits, ~traits & (SIZED | SUBSIZED), traits & SORTED ? model.getComparator() : null);
  }
}
