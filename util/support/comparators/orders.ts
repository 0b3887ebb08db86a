// The comparators that are more than a lambda. They implement Comparator, which imports this file, so their classes are
// made on first use.
import { Serializable } from '../../../io/Serializable';
import { COMPARABLE, declareClass } from '../../../lang/support/classes/classInfo';
import { notComparable } from '../../../lang/support/classes/comparison';
import { callbackArg, implement, lambda, type Functional } from '../../../lang/support/classes/interfaces';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { compareOf, equalsOf, hashOf } from '../../../lang/support/classes/values';
import { Comparator } from '../../Comparator';

type Order<T> = Functional<Comparator<T>, 'compare'>;
type AnyComparator = Comparator<unknown>;

interface Orders {
  natural: AnyComparator;
  reverse: AnyComparator;
  reversed(original: AnyComparator): AnyComparator;
  nulls(place: number, others: AnyComparator | null): AnyComparator;
}

let orders: Orders | undefined;

const isPlain = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !(value as { compareTo?: unknown }).compareTo;

/** Java casts both values to Comparable before it compares them. */
export function compareNaturally(a: unknown, b: unknown): number {
  if (isPlain(b) && !isPlain(a)) throw notComparable(b, COMPARABLE);
  return compareOf(a, b);
}

function defineOrders(): Orders {
  const Base = class extends JavaObject {} as unknown as new () => AnyComparator & JavaObject;
  implement(Base, Comparator, Serializable);

  class Natural extends Base {
    static {
      declareClass(this, 'java.util.Comparators$NaturalOrderComparator');
    }

    override compare(a: unknown, b: unknown): number {
      return compareNaturally(a, b);
    }

    override toString(): string {
      return 'INSTANCE';
    }
  }

  class Reverse extends Base {
    static {
      declareClass(this, 'java.util.Collections$ReverseComparator');
    }

    override compare(a: unknown, b: unknown): number {
      return compareOf(b, a);
    }
  }

  class Reversed extends Base {
    static {
      declareClass(this, 'java.util.Collections$ReverseComparator2');
    }

    constructor(readonly original: AnyComparator) {
      super();
    }

    override compare(a: unknown, b: unknown): number {
      return this.original.compare(b, a);
    }

    override equals(other: unknown): boolean {
      return other instanceof Reversed && equalsOf(this.original, other.original);
    }

    override hashCode(): number {
      return hashOf(this.original) ^ (1 << 31);
    }
  }

  class Nulls extends Base {
    static {
      declareClass(this, 'java.util.Comparators$NullComparator');
    }

    constructor(
      private readonly place: number,
      private readonly others: AnyComparator | null,
    ) {
      super();
    }

    override compare(a: unknown, b: unknown): number {
      if (a == null) return b == null ? 0 : this.place;
      return b == null ? -this.place : (this.others?.compare(a, b) ?? 0);
    }

    override reversed(): AnyComparator {
      return new Nulls(-this.place, this.others && this.others.reversed());
    }

    /** The next order never sees a null. */
    override thenComparing$Comparator(other: Order<unknown>): AnyComparator {
      const next = comparatorArg(other, 'Comparator.thenComparing');
      return new Nulls(this.place, this.others?.thenComparing$Comparator(next) ?? next);
    }
  }

  return {
    natural: new Natural(),
    reverse: new Reverse(),
    reversed: (original) => (original instanceof Reversed ? original.original : new Reversed(original)),
    nulls: (place, others) => new Nulls(place, others),
  };
}

/** Checks a comparator argument, and gives it as an object with Comparator's default methods. */
export function comparatorArg<T>(value: Order<T>, method: string): Comparator<T> {
  const compare = callbackArg(value, 'compare', method);
  return value instanceof Comparator ? value : lambda(Comparator, compare);
}

export const naturalOrder = <T>(): Comparator<T> => (orders ??= defineOrders()).natural as Comparator<T>;

/** `Collections.reverseOrder`. Null stands for the natural order. */
export function reverseOf<T>(order: Order<T> | null): Comparator<T> {
  const { natural, reverse, reversed } = (orders ??= defineOrders());
  const original = order == null ? natural : comparatorArg(order as Order<unknown>, 'reverseOrder');
  return (original === natural ? reverse : original === reverse ? natural : reversed(original)) as Comparator<T>;
}

/** `place` is what null gives when it is compared with any other value. */
export function nullsAt<T>(place: number, others: Order<T> | null, method: string): Comparator<T> {
  const checked = others == null ? null : comparatorArg(others as Order<unknown>, method);
  return (orders ??= defineOrders()).nulls(place, checked) as Comparator<T>;
}
