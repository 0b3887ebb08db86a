import { declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import type { Functional } from '../../../lang/support/classes/interfaces';
import type { BinaryOperator } from '../../function/BinaryOperator';
import type { UnaryOperator } from '../../function/UnaryOperator';
import { REFERENCE_KIND, type Kind } from '../../support/atomic/kinds';
import { UpdatableValue } from '../../support/atomic/UpdatableValue';

/** A reference that can change. It compares by identity, which for strings and other primitives is by value. */
export class AtomicReference<T> extends UpdatableValue<
  T,
  T | null,
  Functional<UnaryOperator<T>, 'apply'>,
  Functional<BinaryOperator<T>, 'apply'>
> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicReference', SERIALIZABLE);
  }

  constructor(value: T | null = null) {
    super();
    this.set(value);
  }

  /** @internal */
  $kind(): Kind<T> {
    return REFERENCE_KIND as Kind<T>;
  }
}
