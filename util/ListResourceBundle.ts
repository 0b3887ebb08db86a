import { stringArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import type { Enumeration } from './Enumeration';
import { HashMap } from './HashMap';
import { ResourceBundle } from './ResourceBundle';
import type { Set } from './Set';
import { inheritedKeys } from './support/bundles/keys';
import { nonNull } from './support/collections/checks';
import { castToString } from './support/properties/casts';

// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Any = any;

/** A bundle that is a class. A subclass supplies `getContents`. */
export abstract class ListResourceBundle extends ResourceBundle {
  static {
    declareClass(this, 'java.util.ListResourceBundle');
  }

  #values: HashMap<string, unknown> | undefined;

  /** Pairs of a key and a value. It is called once, at the first use. */
  protected abstract getContents(): Any[][];

  handleGetObject(key: string): Any {
    return this.#table().get(stringArg(key, 'ListResourceBundle.handleGetObject'));
  }

  getKeys(): Enumeration<string> {
    return inheritedKeys(this.#table().keySet(), this.parent);
  }

  protected override handleKeySet(): Set<string> {
    return this.#table().keySet();
  }

  #table(): HashMap<string, unknown> {
    if (this.#values) return this.#values;
    const method = 'ListResourceBundle.getContents';
    const contents = nonNull(this.getContents(), method);
    const values = HashMap.newHashMap<string, unknown>(contents.length);
    for (const [key, value] of contents) values.put(castToString(nonNull(key, method)), nonNull(value, method));
    return (this.#values = values);
  }
}
