import { ArrayIndexOutOfBoundsException } from '../../../lang/ArrayIndexOutOfBoundsException';
import { badArgument } from '../../../lang/support/arguments/arguments';
import { isArray } from '../../../lang/support/arguments/arrayArguments';
import { checkIndex } from '../../../lang/support/arguments/textArguments';
import type { JavaArray } from '../../../lang/support/classes/arrays';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import type { Kind } from './kinds';

/** A reference and a tag that change together. */
export abstract class TaggedReference<V, Tag> extends JavaObject {
  private $reference!: V;
  /** @internal */
  $tag!: Tag;

  protected constructor(reference: V | null, tag: Tag) {
    super();
    TaggedReference.prototype.set.call(this, reference, tag);
  }

  /** @internal */
  abstract $kind(): Kind<Tag>;

  getReference(): V {
    return this.$reference;
  }

  /** Also puts the tag in the first element of `holder`. */
  get(holder: JavaArray<Tag>): V {
    if (!isArray(holder)) throw badArgument(holder, 'get', 'an array');
    checkIndex(0, holder.length, ArrayIndexOutOfBoundsException);
    (holder as JavaArray<Tag>)[0] = this.$tag;
    return this.$reference;
  }

  set(reference: V | null, tag: Tag): void {
    this.$tag = this.$kind().read(tag, 'set');
    this.$reference = (reference ?? null) as V;
  }

  compareAndSet(expected: V | null, reference: V | null, expectedTag: Tag, tag: Tag): boolean {
    const matches =
      this.$kind().read(expectedTag, 'compareAndSet') === this.$tag && Object.is(expected ?? null, this.$reference);
    if (matches) this.set(reference, tag);
    return matches;
  }

  weakCompareAndSet(expected: V | null, reference: V | null, expectedTag: Tag, tag: Tag): boolean {
    return this.compareAndSet(expected, reference, expectedTag, tag);
  }
}
