import { declareFunctional, JavaInterface, lambda } from '../../lang/support/classes/interfaces';
import { Function } from './Function';

let identity: unknown;

export interface UnaryOperator<T> extends Function<T, T> {}

/** Turns a value into another of its type. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export abstract class UnaryOperator<T> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.UnaryOperator', 'apply', () => [Function]);
  }

  static identity<T>(): UnaryOperator<T> {
    return (identity ??= lambda(UnaryOperator, (value: unknown) => value)) as UnaryOperator<T>;
  }
}
