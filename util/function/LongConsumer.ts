import type { long } from '../../internal/types';
import {
  callbackArg,
  declareFunctional,
  JavaInterface,
  lambda,
  type Functional,
} from '../../lang/support/classes/interfaces';

/** An action on a `long`. */
export abstract class LongConsumer extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.LongConsumer', 'accept');
  }

  abstract accept(value: long): void;

  andThen(after: Functional<LongConsumer, 'accept'>): LongConsumer {
    const second = callbackArg(after, 'accept', 'LongConsumer.andThen');
    return lambda(LongConsumer, (value: long) => {
      this.accept(value);
      second(value);
    });
  }
}
