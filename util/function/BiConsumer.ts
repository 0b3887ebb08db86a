import {
  callbackArg,
  declareFunctional,
  JavaInterface,
  lambda,
  type Functional,
} from '../../lang/support/classes/interfaces';

/** An action on two values. */
export abstract class BiConsumer<T, U> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.BiConsumer', 'accept');
  }

  abstract accept(first: T, second: U): void;

  andThen(after: Functional<BiConsumer<T, U>, 'accept'>): BiConsumer<T, U> {
    const second = callbackArg(after, 'accept', 'BiConsumer.andThen');
    return lambda(BiConsumer, (t: T, u: U) => {
      this.accept(t, u);
      second(t, u);
    });
  }
}
