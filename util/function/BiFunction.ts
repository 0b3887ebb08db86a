import {
  callbackArg,
  declareFunctional,
  JavaInterface,
  lambda,
  type Functional,
} from '../../lang/support/classes/interfaces';
import type { Function } from './Function';

/** Makes a result of two values. */
export abstract class BiFunction<T, U, R> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.BiFunction', 'apply');
  }

  abstract apply(first: T, second: U): R;

  andThen<V>(after: Functional<Function<R, V>, 'apply'>): BiFunction<T, U, V> {
    const second = callbackArg(after, 'apply', 'BiFunction.andThen');
    return lambda(BiFunction, (t: T, u: U) => second(this.apply(t, u)));
  }
}
