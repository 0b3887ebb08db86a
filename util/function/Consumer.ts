import {
  callbackArg,
  declareFunctional,
  JavaInterface,
  lambda,
  type Functional,
} from '../../lang/support/classes/interfaces';

/** An action on a value. */
export abstract class Consumer<T> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.Consumer', 'accept');
  }

  abstract accept(value: T): void;

  andThen(after: Functional<Consumer<T>, 'accept'>): Consumer<T> {
    const second = callbackArg(after, 'accept', 'Consumer.andThen');
    return lambda(Consumer, (value: T) => {
      this.accept(value);
      second(value);
    });
  }
}
