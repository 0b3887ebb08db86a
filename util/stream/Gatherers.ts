import { noConcurrency, notPositive } from '../../internal/messages/streams';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import { intArg } from '../../lang/support/arguments/arguments';
import { declareClass } from '../../lang/support/classes/classInfo';
import type { Functional } from '../../lang/support/classes/interfaces';
import { JavaObject } from '../../lang/support/classes/JavaObject';
import type { BiFunction } from '../function/BiFunction';
import type { Function } from '../function/Function';
import type { Supplier } from '../function/Supplier';
import type { List } from '../List';
import { checkSize } from '../support/collections/checks';
import { immutableList } from '../support/lists/immutableList';
import { functionOf } from '../support/streams/functionOf';
import type { Hidden } from '../support/streams/Hidden';
import { Gatherer } from './Gatherer';

type Supply<R> = Functional<Supplier<R>, 'get'>;
type Fold<R, T> = Functional<BiFunction<R, T, R>, 'apply'>;

function greedy<T, A, R>(
  initialize: () => A,
  integrate: (state: A, element: T, downstream: Gatherer.Downstream<R>) => boolean,
  finish?: (state: A, downstream: Gatherer.Downstream<R>) => void,
): Gatherer<T, Hidden, R> {
  return Gatherer.ofSequential<T, A, R>(
    initialize,
    Gatherer.Integrator.ofGreedy(integrate),
    finish ?? Gatherer.defaultFinisher(),
  );
}

/** A sliding window keeps all but its first element for the next one. */
function windows<T>(windowSize: number, slides: boolean, method: string): Gatherer<T, Hidden, List<T>> {
  const size = intArg(windowSize, method);
  if (size < 1) throw new IllegalArgumentException(notPositive('windowSize'));
  return greedy<T, { window: T[]; hasNews: boolean }, List<T>>(
    () => ({ window: [], hasNews: false }),
    (state, element, downstream) => {
      const { window } = state;
      checkSize(window.push(element));
      if ((state.hasNews = window.length < size)) return true;
      state.window = slides ? window.slice(1) : [];
      return downstream.push(immutableList(window, true));
    },
    ({ window, hasNews }, downstream) => {
      if (hasNews && !downstream.isRejecting()) downstream.push(immutableList(window, true));
    },
  );
}

/** The usual gatherers. */
export class Gatherers extends JavaObject {
  static {
    declareClass(this, 'java.util.stream.Gatherers');
  }

  private constructor() {
    super();
  }

  static windowFixed<TR>(windowSize: number): Gatherer<TR, Hidden, List<TR>> {
    return windows(windowSize, false, 'Gatherers.windowFixed');
  }

  static windowSliding<TR>(windowSize: number): Gatherer<TR, Hidden, List<TR>> {
    return windows(windowSize, true, 'Gatherers.windowSliding');
  }

  static fold<T, R>(initial: Supply<R>, folder: Fold<R, T>): Gatherer<T, Hidden, R> {
    const [start, fold] = [
      functionOf<R>(initial, 'get', 'Gatherers.fold'),
      functionOf<R>(folder, 'apply', 'Gatherers.fold'),
    ];
    return greedy<T, [R], R>(
      () => [start()],
      (cell, element) => ((cell[0] = fold(cell[0], element)), true),
      ([result], downstream) => downstream.push(result),
    );
  }

  static scan<T, R>(initial: Supply<R>, scanner: Fold<R, T>): Gatherer<T, Hidden, R> {
    const [start, scan] = [
      functionOf<R>(initial, 'get', 'Gatherers.scan'),
      functionOf<R>(scanner, 'apply', 'Gatherers.scan'),
    ];
    return greedy<T, [R], R>(
      () => [start()],
      (cell, element, downstream) => downstream.push((cell[0] = scan(cell[0], element))),
    );
  }

  /** Maps one element at a time, as there is one thread. */
  static mapConcurrent<T, R>(
    maxConcurrency: number,
    mapper: Functional<Function<T, R>, 'apply'>,
  ): Gatherer<T, Hidden, R> {
    const method = 'Gatherers.mapConcurrent';
    if (intArg(maxConcurrency, method) < 1) throw new IllegalArgumentException(noConcurrency);
    const map = functionOf<R>(mapper, 'apply', method);
    return greedy<T, null, R>(
      () => null,
      (_, element, downstream) => downstream.push(map(element)),
    );
  }
}
