import {
  callbackArg,
  declareFunctional,
  JavaInterface,
  lambda,
  type Functional,
} from '../../lang/support/classes/interfaces';

/** An action on an `int`. */
export abstract class IntConsumer extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.IntConsumer', 'accept');
  }

  abstract accept(value: number): void;

  andThen(after: Functional<IntConsumer, 'accept'>): IntConsumer {
    const second = callbackArg(after, 'accept', 'IntConsumer.andThen');
    return lambda(IntConsumer, (value: number) => {
      this.accept(value);
      second(value);
    });
  }
}
