import { callbackArg, type Functional } from '../../../lang/support/classes/interfaces';
import { naturalOrder } from '../../../lang/support/classes/values';
import type { Comparator } from '../../Comparator';
import type { BiConsumer } from '../../function/BiConsumer';
import type { BiFunction } from '../../function/BiFunction';
import type { Consumer } from '../../function/Consumer';
import type { Function } from '../../function/Function';
import type { IntFunction } from '../../function/IntFunction';
import type { Predicate } from '../../function/Predicate';
import type { UnaryOperator } from '../../function/UnaryOperator';

export type Action<T> = Functional<Consumer<T>, 'accept'>;
export type PairAction<T, U> = Functional<BiConsumer<T, U>, 'accept'>;
export type Test<T> = Functional<Predicate<T>, 'test'>;
export type Operator<T> = Functional<UnaryOperator<T>, 'apply'>;
export type Mapping<T, R> = Functional<Function<T, R | null>, 'apply'>;
export type PairMapping<T, U, R> = Functional<BiFunction<T, U, R | null>, 'apply'>;
export type ArrayMaker<T> = Functional<IntFunction<T[]>, 'apply'>;

/** A comparator, or null for the natural order. */
export type Order<T> = Functional<Comparator<T>, 'compare'> | null;

export type Compare<T> = (a: T, b: T) => number;

export const orderArg = <T>(order: Order<T> | undefined, method: string): Compare<T> =>
  order == null ? naturalOrder : callbackArg(order, 'compare', method);
