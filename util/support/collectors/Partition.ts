import { Boolean } from '../../../lang/Boolean';
import { unbox } from '../../../lang/support/arguments/arguments';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { AbstractMap } from '../../AbstractMap';
import { AbstractSet } from '../../AbstractSet';
import type { Iterator } from '../../Iterator';
import type { Map } from '../../Map';
import type { Set } from '../../Set';
import { NULL } from '../collections/checks';
import { immutableList } from '../lists/immutableList';

class Sides<D> extends AbstractSet<Map.Entry<Boolean, D>> {
  constructor(private readonly sides: readonly D[]) {
    super();
  }

  size(): number {
    return 2;
  }

  iterator(): Iterator<Map.Entry<Boolean, D>> {
    const entries = this.sides.map(
      (side, index) => new AbstractMap.SimpleImmutableEntry(Boolean.valueOf(index > 0), side),
    );
    return immutableList<Map.Entry<Boolean, D>>(entries).iterator();
  }
}

/** What `partitioningBy` gives: an unmodifiable map of false and then true. */
export class Partition<D> extends AbstractMap<Boolean, D> {
  static {
    declareClass(this, 'java.util.stream.Collectors$Partition');
  }

  constructor(readonly $sides: readonly D[]) {
    super();
  }

  override get(key: unknown): D {
    return this.containsKey(key) ? this.$sides[Number(unbox(key))] : NULL;
  }

  override containsKey(key: unknown): boolean {
    return typeof unbox(key) === 'boolean';
  }

  entrySet(): Set<Map.Entry<Boolean, D>> {
    return new Sides(this.$sides);
  }
}
