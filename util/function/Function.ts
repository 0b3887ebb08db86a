import {
  callbackArg,
  declareFunctional,
  JavaInterface,
  lambda,
  type Functional,
} from '../../lang/support/classes/interfaces';

let identity: unknown;

/** Turns one value into another. */
export abstract class Function<T, R> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.Function', 'apply');
  }

  abstract apply(value: T): R;

  static identity<T>(): Function<T, T> {
    return (identity ??= lambda(Function, (value: unknown) => value)) as Function<T, T>;
  }

  compose<V>(before: Functional<Function<V, T>, 'apply'>): Function<V, R> {
    const first = callbackArg(before, 'apply', 'Function.compose');
    return lambda(Function, (value: V) => this.apply(first(value)));
  }

  andThen<V>(after: Functional<Function<R, V>, 'apply'>): Function<T, V> {
    const second = callbackArg(after, 'apply', 'Function.andThen');
    return lambda(Function, (value: T) => second(this.apply(value)));
  }
}
