import { Cloneable } from '../lang/Cloneable';
import { CloneNotSupportedException } from '../lang/CloneNotSupportedException';
import { classNameOf, declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { shallowCopy } from '../lang/support/classes/shallowCopy';
import { Map } from './Map';
import type { Set } from './Set';
import { BaseMap } from './support/maps/BaseMap';
import type { MapEntry } from './support/maps/MapEntry';
import { SimpleEntry as Simple } from './support/maps/SimpleEntry';
import { SimpleImmutableEntry as SimpleImmutable } from './support/maps/SimpleImmutableEntry';

/** A map made from `entrySet`. Override `put` to let it grow. */
export abstract class AbstractMap<K, V> extends BaseMap<K, V> {
  static {
    declareClass(this, 'java.util.AbstractMap');
    implement(this, Map);
  }

  static readonly SimpleEntry = Simple;
  static readonly SimpleImmutableEntry = SimpleImmutable;

  abstract override entrySet(): Set<MapEntry<K, V>>;

  protected clone(): unknown {
    if (!(this instanceof Cloneable)) throw new CloneNotSupportedException(classNameOf(this));
    return shallowCopy(this);
  }
}

export declare namespace AbstractMap {
  export type SimpleEntry<K, V> = Simple<K, V>;
  export type SimpleImmutableEntry<K, V> = SimpleImmutable<K, V>;
}
