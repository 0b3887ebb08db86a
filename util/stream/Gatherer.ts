import { noCombiner } from '../../internal/messages/streams';
import { badCount, checkCount } from '../../lang/support/arguments/arguments';
import { declareFunctional, JavaInterface, lambda, type Functional } from '../../lang/support/classes/interfaces';
import { UnsupportedOperationException } from '../../lang/UnsupportedOperationException';
import { BiConsumer } from '../function/BiConsumer';
import { BinaryOperator } from '../function/BinaryOperator';
import { Supplier } from '../function/Supplier';
import { GathererDownstream } from '../support/streams/GathererDownstream';
import { GathererIntegrator, type GreedyIntegrator, type Integrating } from '../support/streams/GathererIntegrator';
import { chained, gathererOf } from '../support/streams/gathererOf';
import type { Hidden } from '../support/streams/Hidden';

type Supply<A> = Functional<Supplier<A>, 'get'>;
type Finish<A, R> = Functional<BiConsumer<A, GathererDownstream<R>>, 'accept'>;

let initializer: unknown, combiner: unknown, finisher: unknown;

function refuseToCombine(): never {
  throw new UnsupportedOperationException(noCombiner);
}

/** An intermediate operation of a program's own, from elements `T` to elements `R`, with a state `A`. */
export abstract class Gatherer<T, A, R> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.stream.Gatherer', 'integrator');
  }

  static readonly Downstream = GathererDownstream;
  static readonly Integrator = GathererIntegrator;

  static defaultInitializer<A>(): Supplier<A> {
    return (initializer ??= lambda(Supplier, () => null)) as Supplier<A>;
  }

  static defaultCombiner<A>(): BinaryOperator<A> {
    return (combiner ??= lambda(BinaryOperator, refuseToCombine)) as BinaryOperator<A>;
  }

  static defaultFinisher<A, R>(): BiConsumer<A, GathererDownstream<R>> {
    return (finisher ??= lambda(BiConsumer, () => {})) as BiConsumer<A, GathererDownstream<R>>;
  }

  static ofSequential<T, R>(
    integrator: Integrating<Hidden, T, R>,
    finisher?: Finish<Hidden, R>,
  ): Gatherer<T, Hidden, R>;
  static ofSequential<T, A, R>(
    initializer: Supply<A>,
    integrator: Integrating<A, T, R>,
    finisher?: Finish<A, R>,
  ): Gatherer<T, A, R>;
  /** Of two functions, the first is the initializer if it declares no parameter. */
  static ofSequential(...args: unknown[]): unknown {
    const method = 'Gatherer.ofSequential';
    checkCount(args.length, 1, 3, method);
    const [first] = args;
    const isSupplier =
      typeof first === 'function' ? !first.length : !!(first as Partial<Supplier<unknown>> | null)?.get;
    if (args.length === 1 || (args.length === 2 && !isSupplier)) args.unshift(Gatherer.defaultInitializer());
    return gathererOf(
      method,
      args[0],
      args[1],
      Gatherer.defaultCombiner(),
      args.length > 2 ? args[2] : Gatherer.defaultFinisher(),
    );
  }

  static ofSequential$Integrator$BiConsumer<T, R>(
    integrator: Integrating<Hidden, T, R>,
    finisher: Finish<Hidden, R>,
  ): Gatherer<T, Hidden, R> {
    return Gatherer.ofSequential<T, Hidden, R>(Gatherer.defaultInitializer(), integrator, finisher);
  }

  static of<T, R>(integrator: Integrating<Hidden, T, R>, finisher?: Finish<Hidden, R>): Gatherer<T, Hidden, R>;
  static of<T, A, R>(
    initializer: Supply<A>,
    integrator: Integrating<A, T, R>,
    combiner: Functional<BinaryOperator<A>, 'apply'>,
    finisher: Finish<A, R>,
  ): Gatherer<T, A, R>;
  static of(...args: unknown[]): unknown {
    const method = 'Gatherer.of';
    if (args.length === 4) return gathererOf(method, args[0], args[1], args[2], args[3]);
    if (args.length !== 1 && args.length !== 2) throw badCount(args.length, method, '1, 2 or 4');
    return gathererOf(
      method,
      Gatherer.defaultInitializer(),
      args[0],
      () => null,
      args.length > 1 ? args[1] : Gatherer.defaultFinisher(),
    );
  }

  abstract integrator(): GathererIntegrator<A, T, R>;

  initializer(): Supplier<A> {
    return Gatherer.defaultInitializer();
  }

  combiner(): BinaryOperator<A> {
    return Gatherer.defaultCombiner();
  }

  finisher(): BiConsumer<A, GathererDownstream<R>> {
    return Gatherer.defaultFinisher();
  }

  andThen<RR>(that: Gatherer<R, Hidden, RR>): Gatherer<T, Hidden, RR> {
    return chained(this, that);
  }
}

export declare namespace Gatherer {
  export type Downstream<T> = GathererDownstream<T>;
  export type Integrator<A, T, R> = GathererIntegrator<A, T, R>;
  export namespace Integrator {
    export type Greedy<A, T, R> = GreedyIntegrator<A, T, R>;
  }
}
