import { declareClass } from '../../../lang/support/classes/classInfo';
import { INT_KIND, type Kind } from '../../support/atomic/kinds';
import { TaggedReference } from '../../support/atomic/TaggedReference';

/** A reference with a stamp. */
export class AtomicStampedReference<V> extends TaggedReference<V, number> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicStampedReference');
  }

  constructor(reference: V | null, stamp: number) {
    super(reference, stamp);
  }

  getStamp(): number {
    return this.$tag;
  }

  attemptStamp(expected: V | null, stamp: number): boolean {
    return this.compareAndSet(expected, expected, this.$tag, stamp);
  }

  /** @internal */
  $kind(): Kind<number> {
    return INT_KIND;
  }
}
