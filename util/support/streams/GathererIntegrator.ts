import {
  callbackArg,
  declareFunctional,
  JavaInterface,
  lambda,
  type Functional,
} from '../../../lang/support/classes/interfaces';
import type { GathererDownstream } from './GathererDownstream';

export interface GreedyIntegrator<A, T, R> extends GathererIntegrator<A, T, R> {}

/** An integrator that stops only when its downstream does. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export abstract class GreedyIntegrator<A, T, R> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.stream.Gatherer$Integrator$Greedy', 'integrate', () => [GathererIntegrator]);
  }
}

export type Integrating<A, T, R> = Functional<GathererIntegrator<A, T, R>, 'integrate'>;

/** What a gatherer does with each element. */
export abstract class GathererIntegrator<A, T, R> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.stream.Gatherer$Integrator', 'integrate');
  }

  static readonly Greedy = GreedyIntegrator;

  static of<A, T, R>(integrator: Integrating<A, T, R>): GathererIntegrator<A, T, R> {
    return lambda(GathererIntegrator, integrator);
  }

  static ofGreedy<A, T, R>(integrator: Integrating<A, T, R>): GreedyIntegrator<A, T, R> {
    const isReady = integrator == null || integrator instanceof GreedyIntegrator;
    return lambda(GreedyIntegrator, isReady ? integrator : callbackArg(integrator, 'integrate', 'Integrator.ofGreedy'));
  }

  /** False if no more elements are wanted. */
  abstract integrate(state: A, element: T, downstream: GathererDownstream<R>): boolean;
}
