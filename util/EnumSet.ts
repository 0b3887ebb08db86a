import { boundsOf, emptyEnumSource } from '../internal/messages/collections';
import { Serializable } from '../io/Serializable';
import { Cloneable } from '../lang/Cloneable';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { badArgument } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { shallowCopy } from '../lang/support/classes/shallowCopy';
import { textOf } from '../lang/support/text/valueText';
import type { Iterator } from './Iterator';
import { FunctionIterator } from './support/collections/iterators';
import { elementsArg, type Elements } from './support/collections/sources';
import { EnumStore, Universe, type EnumType } from './support/maps/enums';
import { StoreBackedSet } from './support/maps/StoreBackedSet';

/** A set of the constants of one enum, in their order. */
export abstract class EnumSet<E> extends StoreBackedSet<E> {
  static {
    declareClass(this, 'java.util.EnumSet');
    implement(this, Cloneable, Serializable);
  }

  /** @internal */
  declare $store: EnumStore<E, null>;

  static noneOf<E>(elementType: EnumType<E>): EnumSet<E> {
    return select(Universe.of(elementType, 'EnumSet.noneOf'), () => false);
  }

  static allOf<E>(elementType: EnumType<E>): EnumSet<E> {
    return select(Universe.of(elementType, 'EnumSet.allOf'), () => true);
  }

  static of<E>(first: E, ...rest: E[]): EnumSet<E> {
    return EnumSet.copyOf([first, ...rest]);
  }

  static copyOf<E>(elements: Elements<E>): EnumSet<E> {
    if (elements instanceof EnumSet) return elements.clone();
    const items = elementsArg(elements, 'EnumSet.copyOf');
    if (!items.length) throw new IllegalArgumentException(emptyEnumSource);
    const set = select(Universe.around(items[0], 'EnumSet.copyOf'), () => false);
    set.addAll(items);
    return set;
  }

  static complementOf<E>(set: EnumSet<E>): EnumSet<E> {
    if (!(set instanceof EnumSet)) throw badArgument(set, 'EnumSet.complementOf', 'an EnumSet');
    return select(set.$store.universe, (constant) => !set.contains(constant));
  }

  /** Both ends are included. */
  static range<E>(from: E, to: E): EnumSet<E> {
    const method = 'EnumSet.range';
    const universe = Universe.around(from, method);
    const [low, high] = [universe.ordinalArg(from, method), universe.ordinalArg(to, method)];
    if (low > high) throw new IllegalArgumentException(boundsOf(textOf(from), textOf(to)));
    return select(universe, (_, ordinal) => ordinal >= low && ordinal <= high);
  }

  /** Walks the set as it was when the iterator was made. */
  override iterator(): Iterator<E> {
    const snapshot = this.$store.copy().iterator<E>('key');
    let current: E | null = null;
    return new FunctionIterator(
      () => snapshot.hasNext(),
      () => (current = snapshot.next()),
      () => {
        snapshot.remove();
        this.remove(current);
      },
    );
  }

  clone(): EnumSet<E> {
    return Object.assign(shallowCopy(this), { $store: this.$store.copy() });
  }
}

class RegularEnumSet<E> extends EnumSet<E> {
  static {
    declareClass(this, 'java.util.RegularEnumSet');
  }
}

function select<E>(universe: Universe<E>, isWanted: (constant: E, ordinal: number) => boolean): EnumSet<E> {
  const set = new RegularEnumSet<E>();
  set.$store = new EnumStore(universe);
  set.addAll(universe.constants.filter(isWanted));
  return set;
}
