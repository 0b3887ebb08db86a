import type { long } from '../../internal/types';
import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** An action on an object and a `long`. */
export abstract class ObjLongConsumer<T> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.ObjLongConsumer', 'accept');
  }

  abstract accept(target: T, value: long): void;
}
