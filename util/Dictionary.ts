import { declareClass } from '../lang/support/classes/classInfo';
import { JavaObject } from '../lang/support/classes/JavaObject';
import type { Enumeration } from './Enumeration';

/** The forerunner of Map, and the parent of Hashtable. */
export abstract class Dictionary<K, V> extends JavaObject {
  static {
    declareClass(this, 'java.util.Dictionary');
  }

  abstract size(): number;
  abstract isEmpty(): boolean;
  abstract keys(): Enumeration<K>;
  abstract elements(): Enumeration<V>;
  abstract get(key: unknown): V;
  abstract put(key: K, value: V): V;
  abstract remove(key: unknown): V;
}
