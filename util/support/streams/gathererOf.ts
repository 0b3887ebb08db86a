import type { ClassInfo } from '../../../lang/support/classes/classInfo';
import { implementsInterface, lambda } from '../../../lang/support/classes/interfaces';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { BiConsumer } from '../../function/BiConsumer';
import { BinaryOperator } from '../../function/BinaryOperator';
import { Supplier } from '../../function/Supplier';
import { Gatherer } from '../../stream/Gatherer';
import { link } from '../collections/classes';
import { functionOf } from './functionOf';
import { GathererDownstream } from './GathererDownstream';
import { GathererIntegrator, GreedyIntegrator } from './GathererIntegrator';
import { gathererArg, isGreedy } from './gathering';
import type { Hidden } from './Hidden';

class PartsGatherer extends JavaObject {
  constructor(private readonly parts: unknown[]) {
    super();
  }

  initializer(): unknown {
    return this.parts[0];
  }

  integrator(): unknown {
    return this.parts[1];
  }

  combiner(): unknown {
    return this.parts[2];
  }

  finisher(): unknown {
    return this.parts[3];
  }
}

/** Checks the initializer, the integrator, the combiner and the finisher. */
export function gathererOf<T, R>(
  method: string,
  ...given: [unknown, unknown, unknown, unknown]
): Gatherer<T, Hidden, R> {
  link(PartsGatherer, 'java.util.stream.Gatherers$GathererImpl', Gatherer);
  const faces: [ClassInfo, string][] = [
    [Supplier, 'get'],
    [GathererIntegrator, 'integrate'],
    [BinaryOperator, 'apply'],
    [BiConsumer, 'accept'],
  ];
  const parts = faces.map(([face, name], index) => {
    const body = functionOf(given[index], name, method);
    return implementsInterface(given[index], face.__class!) ? given[index] : lambda(face, body);
  });
  return new PartsGatherer(parts) as unknown as Gatherer<T, Hidden, R>;
}

interface Chain<A, B> {
  first: A;
  second: B;
  firstGoesOn: boolean;
  secondGoesOn: boolean;
}

/** A gatherer that gives what `first` pushes to `second`. */
export function chained<T, A, M, B, R>(first: Gatherer<T, A, M>, second: Gatherer<M, B, R>): Gatherer<T, Hidden, R> {
  const method = 'Gatherer.andThen';
  gathererArg(second, method);
  const [outer, inner] = [first.integrator(), second.integrator()];
  const [isOuterGreedy, isInnerGreedy] = [isGreedy(outer), isGreedy(inner)];
  const start = (a: A, b: B): Chain<A, B> => ({ first: a, second: b, firstGoesOn: true, secondGoesOn: true });

  const middle = (chain: Chain<A, B>, downstream: GathererDownstream<R>): GathererDownstream<M> =>
    lambda(GathererDownstream, (element: M) => {
      // Java does not pass on what a greedy integrator answers.
      return (chain.secondGoesOn &&= inner.integrate(chain.second, element, downstream) || isInnerGreedy);
    });

  const integrate = (chain: Chain<A, B>, element: T, downstream: GathererDownstream<R>): boolean => {
    if (!isOuterGreedy && !chain.firstGoesOn) return false;
    if (!outer.integrate(chain.first, element, middle(chain, downstream))) return (chain.firstGoesOn = false);
    return chain.secondGoesOn;
  };

  const combine = (left: Chain<A, B>, right: Chain<A, B>): Chain<A, B> =>
    start(first.combiner().apply(left.first, right.first), second.combiner().apply(left.second, right.second));

  const whole = gathererOf<T, R>(
    method,
    () => start(first.initializer().get(), second.initializer().get()),
    isOuterGreedy && isInnerGreedy ? lambda(GreedyIntegrator, integrate) : integrate,
    [first.combiner(), second.combiner()].includes(Gatherer.defaultCombiner<never>())
      ? Gatherer.defaultCombiner()
      : combine,
    (chain: Chain<A, B>, downstream: GathererDownstream<R>) => {
      first.finisher().accept(chain.first, middle(chain, downstream));
      second.finisher().accept(chain.second, downstream);
    },
  );
  // Java nests a longer chain to the right, which decides what each link is told when a later one stops.
  whole.andThen = (that) => first.andThen(second.andThen(that));
  return whole;
}
