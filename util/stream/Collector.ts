import { badArgument } from '../../lang/support/arguments/arguments';
import { callbackArg, declareInterface, JavaInterface, type Functional } from '../../lang/support/classes/interfaces';
import type { BiConsumer } from '../function/BiConsumer';
import type { BinaryOperator } from '../function/BinaryOperator';
import type { Function } from '../function/Function';
import type { Supplier } from '../function/Supplier';
import type { Set } from '../Set';
import { Characteristics as Trait } from '../support/streams/Characteristics';
import { collectorOf } from '../support/streams/collectorOf';
import { IDENTITY_FINISH, itself } from '../support/streams/collectorParts';

type Supply<A> = Functional<Supplier<A>, 'get'>;
type Accumulate<A, T> = Functional<BiConsumer<A, T>, 'accept'>;
type Combine<A> = Functional<BinaryOperator<A>, 'apply'>;
type Finish<A, R> = Functional<Function<A, R>, 'apply'>;

/** How to gather a stream's elements `T` in a container `A`, and make a result `R` of that. */
export abstract class Collector<T, A, R> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.stream.Collector');
  }

  static readonly Characteristics = Trait;

  static of<T, R>(
    supplier: Supply<R>,
    accumulator: Accumulate<R, T>,
    combiner: Combine<R>,
    ...characteristics: Trait[]
  ): Collector<T, R, R>;
  static of<T, A, R>(
    supplier: Supply<A>,
    accumulator: Accumulate<A, T>,
    combiner: Combine<A>,
    finisher: Finish<A, R>,
    ...characteristics: Trait[]
  ): Collector<T, A, R>;
  static of<T, A, R>(
    supplier: Supply<A>,
    accumulator: Accumulate<A, T>,
    combiner: Combine<A>,
    ...rest: unknown[]
  ): Collector<T, A, R> {
    const method = 'Collector.of';
    const supply = callbackArg(supplier, 'get', method);
    const accumulate = callbackArg(accumulator, 'accept', method);
    const combine = callbackArg(combiner, 'apply', method);
    const hasFinisher = rest.length > 0 && !(rest[0] instanceof Trait);
    const finisher = hasFinisher ? callbackArg(rest.shift() as Finish<A, R>, 'apply', method) : itself<A, R>;
    let traits = hasFinisher ? 0 : IDENTITY_FINISH;
    for (const trait of rest) {
      if (!(trait instanceof Trait)) throw badArgument(trait, method, 'a Collector.Characteristics');
      traits |= 1 << trait.ordinal();
    }
    return collectorOf<T, A, R>(
      { supply, accumulate, combine, finish: traits & IDENTITY_FINISH ? itself : finisher, traits },
      finisher,
    );
  }

  abstract supplier(): Supplier<A>;
  abstract accumulator(): BiConsumer<A, T>;
  abstract combiner(): BinaryOperator<A>;
  abstract finisher(): Function<A, R>;
  abstract characteristics(): Set<Trait>;
}

export declare namespace Collector {
  export type Characteristics = Trait;
}
