import {
  callbackArg,
  declareFunctional,
  JavaInterface,
  lambda,
  type Functional,
} from '../../lang/support/classes/interfaces';

/** An action on a `double`. */
export abstract class DoubleConsumer extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.DoubleConsumer', 'accept');
  }

  abstract accept(value: number): void;

  andThen(after: Functional<DoubleConsumer, 'accept'>): DoubleConsumer {
    const second = callbackArg(after, 'accept', 'DoubleConsumer.andThen');
    return lambda(DoubleConsumer, (value: number) => {
      this.accept(value);
      second(value);
    });
  }
}
