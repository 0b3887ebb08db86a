import type { long, LongLike } from '../../../internal/types';
import { declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import type { Functional } from '../../../lang/support/classes/interfaces';
import type { LongBinaryOperator } from '../../function/LongBinaryOperator';
import type { LongUnaryOperator } from '../../function/LongUnaryOperator';
import { AtomicNumber } from '../../support/atomic/AtomicNumber';
import { LONG_KIND, type CountingKind } from '../../support/atomic/kinds';

/** A `long` that can change. */
export class AtomicLong extends AtomicNumber<
  long,
  LongLike,
  Functional<LongUnaryOperator, 'applyAsLong'>,
  Functional<LongBinaryOperator, 'applyAsLong'>
> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicLong', SERIALIZABLE);
  }

  constructor(value: LongLike = 0n) {
    super();
    this.set(value);
  }

  /** @internal */
  $kind(): CountingKind<long> {
    return LONG_KIND;
  }
}
