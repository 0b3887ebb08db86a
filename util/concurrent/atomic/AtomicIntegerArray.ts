import { declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import type { Functional } from '../../../lang/support/classes/interfaces';
import type { IntBinaryOperator } from '../../function/IntBinaryOperator';
import type { IntUnaryOperator } from '../../function/IntUnaryOperator';
import { AtomicCounters } from '../../support/atomic/AtomicCounters';
import { INT_KIND, type CountingKind } from '../../support/atomic/kinds';

/** A fixed number of `int`s that can change. It copies an array that it is given. */
export class AtomicIntegerArray extends AtomicCounters<
  number,
  number,
  Functional<IntUnaryOperator, 'applyAsInt'>,
  Functional<IntBinaryOperator, 'applyAsInt'>
> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicIntegerArray', SERIALIZABLE);
  }

  constructor(lengthOrValues: number | ArrayLike<number>) {
    super('int', lengthOrValues, 'new AtomicIntegerArray');
  }

  /** @internal */
  $kind(): CountingKind<number> {
    return INT_KIND;
  }
}
