import { noEnumType, wrongEnumType } from '../../../internal/messages/collections';
import type { Class } from '../../../lang/Class';
import { ClassCastException } from '../../../lang/ClassCastException';
import { IllegalStateException } from '../../../lang/IllegalStateException';
import { badArgument } from '../../../lang/support/arguments/arguments';
import { classOf } from '../../../lang/support/classes/arrays';
import { declareClass, isInstanceOf, type ClassInfo } from '../../../lang/support/classes/classInfo';
import { classFor } from '../../../lang/support/classes/types';
import type { Iterator } from '../../Iterator';
import { nonNull, noSuchElement } from '../collections/checks';
import { FunctionIterator } from '../collections/iterators';
import { BaseEntry, ENTRY } from './entries';
import type { Store } from './Store';
import { partOf, visitNodes, type Part } from './StoreIterator';

/** An enum: its Class, or the JavaScript class that has its `values()`. */
export type EnumType<E> = Class<E> | (ClassInfo & { values(): readonly E[] });

const universes = new WeakMap<Class, Universe<unknown>>();

/** All the constants of an enum. */
export class Universe<E> {
  private readonly ordinals: Map<unknown, number>;

  private constructor(
    readonly type: Class,
    readonly constants: readonly E[],
  ) {
    this.ordinals = new Map(constants.map((constant, ordinal) => [constant, ordinal]));
  }

  static of<E>(enumType: EnumType<E>, method: string): Universe<E> {
    if (typeof enumType !== 'function' && !isInstanceOf(enumType, 'java.lang.Class'))
      throw badArgument(enumType, method, 'an enum class');
    const type = classFor(enumType);
    if (!universes.has(type)) {
      const constants = (type.source as { values?(): readonly E[] } | undefined)?.values?.();
      if (!Array.isArray(constants)) throw new ClassCastException(noEnumType(`${type}`));
      universes.set(type, new Universe(type, constants));
    }
    return universes.get(type) as Universe<E>;
  }

  static around<E>(constant: E, method: string): Universe<E> {
    const present = nonNull(constant, method) as { getDeclaringClass?(): Class };
    return Universe.of<E>(present.getDeclaringClass?.() ?? classOf(present), method);
  }

  /** -1 for anything that is not one of the constants. */
  ordinalOf(value: unknown): number {
    return this.ordinals.get(value) ?? -1;
  }

  ordinalArg(value: unknown, method: string): number {
    const ordinal = this.ordinalOf(value);
    if (ordinal < 0) throw new ClassCastException(wrongEnumType(`${classOf(nonNull(value, method))}`, `${this.type}`));
    return ordinal;
  }
}

/** A slot for each constant. */
export class EnumStore<K, V> implements Store<K, V> {
  private readonly slots: (BaseEntry<K, V> | null)[];
  size = 0;
  /** Nothing makes an enum collection's iterator fail. */
  readonly modCount = 0;

  constructor(readonly universe: Universe<K>) {
    this.slots = universe.constants.map(() => null);
  }

  find(key: unknown): BaseEntry<K, V> | null {
    const ordinal = this.universe.ordinalOf(key);
    return ordinal < 0 ? null : this.slots[ordinal];
  }

  findOrAdd(key: K, value: V): BaseEntry<K, V> | null {
    const ordinal = this.universe.ordinalArg(key, 'put');
    const found = this.slots[ordinal];
    if (found === null) {
      this.slots[ordinal] = new EnumNode(key, value);
      this.size++;
    }
    return found;
  }

  delete(node: BaseEntry<K, V>): void {
    const ordinal = this.universe.ordinalOf(node.$key);
    if (this.slots[ordinal] !== null) this.size--;
    this.slots[ordinal] = null;
  }

  clear(): void {
    this.slots.fill(null);
    this.size = 0;
  }

  first(): BaseEntry<K, V> | null {
    return this.firstFrom(0);
  }

  after(node: BaseEntry<K, V>): BaseEntry<K, V> | null {
    return this.firstFrom(this.universe.ordinalOf(node.$key) + 1);
  }

  firstFrom(start: number): BaseEntry<K, V> | null {
    for (let ordinal = start; ordinal < this.slots.length; ordinal++)
      if (this.slots[ordinal]) return this.slots[ordinal];
    return null;
  }

  copy(): EnumStore<K, V> {
    const copy = new EnumStore<K, V>(this.universe);
    visitNodes(this, (node) => copy.findOrAdd(node.$key, node.$value));
    return copy;
  }

  /** Finds each node only when it is asked for, and so sees changes ahead of it. */
  iterator<T>(part: Part): Iterator<T> {
    let start = 0;
    let current: BaseEntry<K, V> | null = null;
    const peek = (): BaseEntry<K, V> | null => {
      const node = this.firstFrom(start);
      start = node ? this.universe.ordinalOf(node.$key) : this.slots.length;
      return node;
    };
    return new FunctionIterator(
      () => peek() !== null,
      () => {
        current = peek() ?? noSuchElement();
        start++;
        return partOf<T>(current, part);
      },
      () => {
        if (!current) throw new IllegalStateException();
        this.delete(current);
        current = null;
      },
    );
  }
}

class EnumNode<K, V> extends BaseEntry<K, V> {
  static {
    declareClass(this, 'java.util.EnumMap$EntryIterator$Entry', ENTRY);
  }
}
