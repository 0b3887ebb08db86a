import { declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import { AtomicValue } from '../../support/atomic/AtomicValue';
import { BOOLEAN_KIND, type Kind } from '../../support/atomic/kinds';

/** A `boolean` that can change. */
export class AtomicBoolean extends AtomicValue<boolean, boolean> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicBoolean', SERIALIZABLE);
  }

  constructor(value = false) {
    super();
    this.set(value);
  }

  /** @internal */
  $kind(): Kind<boolean> {
    return BOOLEAN_KIND;
  }
}
