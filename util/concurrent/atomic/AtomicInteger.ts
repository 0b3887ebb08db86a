import { declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import type { Functional } from '../../../lang/support/classes/interfaces';
import type { IntBinaryOperator } from '../../function/IntBinaryOperator';
import type { IntUnaryOperator } from '../../function/IntUnaryOperator';
import { AtomicNumber } from '../../support/atomic/AtomicNumber';
import { INT_KIND, type CountingKind } from '../../support/atomic/kinds';

/** An `int` that can change. */
export class AtomicInteger extends AtomicNumber<
  number,
  number,
  Functional<IntUnaryOperator, 'applyAsInt'>,
  Functional<IntBinaryOperator, 'applyAsInt'>
> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicInteger', SERIALIZABLE);
  }

  constructor(value = 0) {
    super();
    this.set(value);
  }

  /** @internal */
  $kind(): CountingKind<number> {
    return INT_KIND;
  }
}
