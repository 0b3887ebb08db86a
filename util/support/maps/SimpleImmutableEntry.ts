import { declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import { unsupported } from '../collections/checks';
import { BaseEntry, ENTRY, keyAndValue } from './entries';
import type { MapEntry } from './MapEntry';

/** An entry that belongs to no map and cannot change. */
export class SimpleImmutableEntry<K, V> extends BaseEntry<K, V> {
  static {
    declareClass(this, 'java.util.AbstractMap$SimpleImmutableEntry', ENTRY, SERIALIZABLE);
  }

  constructor(key: K, value: V);
  constructor(entry: MapEntry<K, V>);
  constructor(...args: unknown[]) {
    super(...keyAndValue<K, V>(args, 'new SimpleImmutableEntry'));
  }

  override setValue(value: V): V;
  override setValue(): V {
    return unsupported();
  }
}
