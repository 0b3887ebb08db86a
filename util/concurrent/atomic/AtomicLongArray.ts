import type { long, LongLike } from '../../../internal/types';
import { declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import type { Functional } from '../../../lang/support/classes/interfaces';
import type { LongBinaryOperator } from '../../function/LongBinaryOperator';
import type { LongUnaryOperator } from '../../function/LongUnaryOperator';
import { AtomicCounters } from '../../support/atomic/AtomicCounters';
import { LONG_KIND, type CountingKind } from '../../support/atomic/kinds';

/** A fixed number of `long`s that can change. It copies an array that it is given. */
export class AtomicLongArray extends AtomicCounters<
  long,
  LongLike,
  Functional<LongUnaryOperator, 'applyAsLong'>,
  Functional<LongBinaryOperator, 'applyAsLong'>
> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicLongArray', SERIALIZABLE);
  }

  constructor(lengthOrValues: number | ArrayLike<LongLike>) {
    super('long', lengthOrValues, 'new AtomicLongArray');
  }

  /** @internal */
  $kind(): CountingKind<long> {
    return LONG_KIND;
  }
}
