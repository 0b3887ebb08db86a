// JSweet's enum is TypeScript's: an object that maps names to ordinals and back. Its constants are those numbers, so a
// sorted collection of numbers has the order that Java's enum collections have.
import { unknownEnum } from '../../../internal/messages/jsweet';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { declareClass } from '../../../lang/support/classes/classInfo';
import type { Collection } from '../../../util/Collection';
import type { Map } from '../../../util/Map';
import { TreeMap } from '../../../util/TreeMap';
import { TreeSet } from '../../../util/TreeSet';

const ordinalsOf = (type: object): number[] => Object.values(type).filter((each) => typeof each === 'number');

export class OrdinalMap<V> extends TreeMap<number, V> {
  static {
    declareClass(this, 'java.util.EnumMap');
  }

  constructor(typeOrEntries: Map<number, V>) {
    super();
    if (typeof typeOrEntries.entrySet === 'function') this.putAll(typeOrEntries);
  }
}

export class OrdinalSet extends TreeSet<number> {
  static {
    declareClass(this, 'java.util.EnumSet');
  }

  /** A constant does not know its enum, so only a set that was made from the enum does. */
  private type: object | undefined;

  private static holding(ordinals: Iterable<number>, type?: object): OrdinalSet {
    const set = new OrdinalSet();
    for (const ordinal of ordinals) set.add(ordinal);
    set.type = type;
    return set;
  }

  static noneOf(type: object): OrdinalSet {
    return OrdinalSet.holding([], type);
  }

  static allOf(type: object): OrdinalSet {
    return OrdinalSet.holding(ordinalsOf(type), type);
  }

  static of(...constants: (number | number[])[]): OrdinalSet {
    return OrdinalSet.holding(constants.flat());
  }

  static range(from: number, to: number): OrdinalSet {
    if (from > to) throw new IllegalArgumentException(`${from} > ${to}`);
    return OrdinalSet.holding(Array.from({ length: to - from + 1 }, (_, index) => from + index));
  }

  static copyOf(constants: Collection<number>): OrdinalSet {
    return OrdinalSet.holding(constants, (constants as OrdinalSet).type);
  }

  static complementOf(set: OrdinalSet): OrdinalSet {
    if (!set.type) throw new TypeError(unknownEnum);
    return OrdinalSet.holding(
      ordinalsOf(set.type).filter((each) => !set.contains(each)),
      set.type,
    );
  }
}
