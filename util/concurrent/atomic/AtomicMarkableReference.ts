import { declareClass } from '../../../lang/support/classes/classInfo';
import { BOOLEAN_KIND, type Kind } from '../../support/atomic/kinds';
import { TaggedReference } from '../../support/atomic/TaggedReference';

/** A reference with a mark. */
export class AtomicMarkableReference<V> extends TaggedReference<V, boolean> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicMarkableReference');
  }

  constructor(reference: V | null, mark: boolean) {
    super(reference, mark);
  }

  isMarked(): boolean {
    return this.$tag;
  }

  attemptMark(expected: V | null, mark: boolean): boolean {
    return this.compareAndSet(expected, expected, this.$tag, mark);
  }

  /** @internal */
  $kind(): Kind<boolean> {
    return BOOLEAN_KIND;
  }
}
