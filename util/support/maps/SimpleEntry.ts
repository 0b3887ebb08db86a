import { declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import { BaseEntry, ENTRY, keyAndValue } from './entries';
import type { MapEntry } from './MapEntry';

/** An entry that belongs to no map. */
export class SimpleEntry<K, V> extends BaseEntry<K, V> {
  static {
    declareClass(this, 'java.util.AbstractMap$SimpleEntry', ENTRY, SERIALIZABLE);
  }

  constructor(key: K, value: V);
  constructor(entry: MapEntry<K, V>);
  constructor(...args: unknown[]) {
    super(...keyAndValue<K, V>(args, 'new SimpleEntry'));
  }
}
