import { declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import type { Functional } from '../../../lang/support/classes/interfaces';
import type { BinaryOperator } from '../../function/BinaryOperator';
import type { UnaryOperator } from '../../function/UnaryOperator';
import { AtomicElements } from '../../support/atomic/AtomicElements';
import { REFERENCE_KIND, type Kind } from '../../support/atomic/kinds';

/** A fixed number of references that can change. It copies an array that it is given. */
export class AtomicReferenceArray<T> extends AtomicElements<
  T,
  T | null,
  Functional<UnaryOperator<T>, 'apply'>,
  Functional<BinaryOperator<T>, 'apply'>
> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicReferenceArray', SERIALIZABLE);
  }

  constructor(lengthOrValues: number | ArrayLike<T | null>) {
    super(Object, lengthOrValues, 'new AtomicReferenceArray');
  }

  /** @internal */
  $kind(): Kind<T> {
    return REFERENCE_KIND as Kind<T>;
  }
}
