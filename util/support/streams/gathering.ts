import { badArgument } from '../../../lang/support/arguments/arguments';
import { implementsInterface, lambda } from '../../../lang/support/classes/interfaces';
import type { Gatherer } from '../../stream/Gatherer';
import { functionOf } from './functionOf';
import { GathererDownstream } from './GathererDownstream';
import type { Stage } from './stages';

export const isGreedy = (integrator: unknown): boolean =>
  implementsInterface(integrator, 'java.util.stream.Gatherer$Integrator$Greedy');

export function gathererArg<G>(value: G, method: string): G {
  if (!implementsInterface(value, 'java.util.stream.Gatherer')) throw badArgument(value, method, 'a Gatherer');
  return value;
}

export const downstreamOf = <R>(push: (element: R) => boolean, isRejecting: () => boolean): GathererDownstream<R> =>
  Object.assign(lambda<GathererDownstream<R>>(GathererDownstream, push), { isRejecting });

/** The stage of `Stream.gather`, and whether it takes every element. */
export function gathering<T, A, R>(gatherer: Gatherer<T, A, R>): [Stage<T, R>, boolean] {
  const method = 'Stream.gather';
  const integrator = gathererArg(gatherer, method).integrator();
  const stage: Stage<T, R> = (next) => {
    const integrate = functionOf(integrator, 'integrate', method);
    let state: A;
    let hasStopped = false;
    let isRejecting = false;
    const push = (element: R): boolean => {
      if (!isRejecting) next.accept(element ?? (null as R));
      return !(isRejecting ||= next.isDone());
    };
    const downstream = downstreamOf(push, () => isRejecting);
    return {
      begin() {
        state = functionOf<A>(gatherer.initializer(), 'get', method)();
        next.begin();
      },
      accept(element) {
        if (!integrate(state, element, downstream)) hasStopped = true;
      },
      isDone: () => hasStopped || (isRejecting ||= next.isDone()),
      end() {
        functionOf(gatherer.finisher(), 'accept', method)(state, downstream);
        next.end();
      },
    };
  };
  return [stage, isGreedy(integrator)];
}
