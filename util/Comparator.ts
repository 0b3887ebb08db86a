import { doubleArg, intArg, longArg } from '../lang/support/arguments/arguments';
import { compareValues } from '../lang/support/classes/comparison';
import {
  callbackArg,
  declareFunctional,
  JavaInterface,
  lambda,
  type Functional,
} from '../lang/support/classes/interfaces';
import { compareOf } from '../lang/support/classes/values';
import type { Function } from './function/Function';
import type { ToDoubleFunction } from './function/ToDoubleFunction';
import type { ToIntFunction } from './function/ToIntFunction';
import type { ToLongFunction } from './function/ToLongFunction';
import { naturalOrder, nullsAt, reverseOf } from './support/comparators/orders';

type Order<T> = Functional<Comparator<T>, 'compare'>;
type Key<T, U> = Functional<Function<T, U>, 'apply'>;

/**
 * An order. Wherever one is an argument, a function of two values will do.
 *
 * @example
 * Comparator.comparing((word: string) => word.length).reversed().compare('a', 'bb'); // 1
 */
export abstract class Comparator<T> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.Comparator', 'compare');
  }

  static naturalOrder<T>(): Comparator<T> {
    return naturalOrder();
  }

  static reverseOrder<T>(): Comparator<T> {
    return reverseOf<T>(null);
  }

  /** With no comparator, all values but null are equal. */
  static nullsFirst<T>(comparator: Order<T> | null): Comparator<T> {
    return nullsAt(-1, comparator, 'Comparator.nullsFirst');
  }

  static nullsLast<T>(comparator: Order<T> | null): Comparator<T> {
    return nullsAt(1, comparator, 'Comparator.nullsLast');
  }

  static comparing<T, U>(keyExtractor: Key<T, U>, keyComparator?: Order<U>): Comparator<T> {
    const keyOf = callbackArg(keyExtractor, 'apply', 'Comparator.comparing');
    const compare = arguments.length > 1 ? callbackArg(keyComparator!, 'compare', 'Comparator.comparing') : compareOf;
    return lambda(Comparator, (a: T, b: T) => compare(keyOf(a), keyOf(b)));
  }

  static comparingInt<T>(keyExtractor: Functional<ToIntFunction<T>, 'applyAsInt'>): Comparator<T> {
    const method = 'Comparator.comparingInt';
    const keyOf = callbackArg(keyExtractor, 'applyAsInt', method);
    return lambda(Comparator, (a: T, b: T) => compareValues(intArg(keyOf(a), method), intArg(keyOf(b), method)));
  }

  static comparingLong<T>(keyExtractor: Functional<ToLongFunction<T>, 'applyAsLong'>): Comparator<T> {
    const method = 'Comparator.comparingLong';
    const keyOf = callbackArg(keyExtractor, 'applyAsLong', method);
    return lambda(Comparator, (a: T, b: T) => compareValues(longArg(keyOf(a), method), longArg(keyOf(b), method)));
  }

  static comparingDouble<T>(keyExtractor: Functional<ToDoubleFunction<T>, 'applyAsDouble'>): Comparator<T> {
    const method = 'Comparator.comparingDouble';
    const keyOf = callbackArg(keyExtractor, 'applyAsDouble', method);
    return lambda(Comparator, (a: T, b: T) => compareOf(doubleArg(keyOf(a), method), doubleArg(keyOf(b), method)));
  }

  /** Negative, zero or positive as `a` comes before, with or after `b`. */
  abstract compare(a: T, b: T): number;

  reversed(): Comparator<T> {
    return reverseOf(this);
  }

  /** Breaks ties by another order, or by a key. A lone function counts as a key if it declares one parameter. */
  thenComparing(other: Order<T>): Comparator<T>;
  thenComparing<U>(keyExtractor: Key<T, U>, keyComparator?: Order<U>): Comparator<T>;
  thenComparing<U>(next: Order<T> | Key<T, U>, keyComparator?: Order<U>): Comparator<T> {
    if (arguments.length > 1)
      return this.thenComparing$Comparator(Comparator.comparing(next as Key<T, U>, keyComparator));
    const isKey = typeof next === 'function' ? next.length === 1 : !!(next as Partial<Function<T, U>> | null)?.apply;
    return isKey ? this.thenComparing$Function(next as Key<T, U>) : this.thenComparing$Comparator(next as Order<T>);
  }

  thenComparing$Comparator(other: Order<T>): Comparator<T> {
    const second = callbackArg(other, 'compare', 'Comparator.thenComparing');
    return lambda(Comparator, (a: T, b: T) => this.compare(a, b) || second(a, b));
  }

  thenComparing$Function<U>(keyExtractor: Key<T, U>): Comparator<T> {
    return this.thenComparing$Comparator(Comparator.comparing(keyExtractor));
  }

  thenComparingInt(keyExtractor: Functional<ToIntFunction<T>, 'applyAsInt'>): Comparator<T> {
    return this.thenComparing$Comparator(Comparator.comparingInt(keyExtractor));
  }

  thenComparingLong(keyExtractor: Functional<ToLongFunction<T>, 'applyAsLong'>): Comparator<T> {
    return this.thenComparing$Comparator(Comparator.comparingLong(keyExtractor));
  }

  thenComparingDouble(keyExtractor: Functional<ToDoubleFunction<T>, 'applyAsDouble'>): Comparator<T> {
    return this.thenComparing$Comparator(Comparator.comparingDouble(keyExtractor));
  }
}
