import { declareInterface, JavaInterface } from '../../lang/support/classes/interfaces';
import { Map } from '../Map';

export interface ConcurrentMap<K, V> extends Map<K, V> {}

/** A map that holds no null, and that may be changed while it is being iterated. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- The merged interface uses it.
export abstract class ConcurrentMap<K, V> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.concurrent.ConcurrentMap', () => [Map]);
  }

  getOrDefault(key: unknown, defaultValue: V): V {
    return this.get(key) ?? defaultValue;
  }
}
