import { badArgument, checkCount } from '../../../lang/support/arguments/arguments';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { implementsInterface } from '../../../lang/support/classes/interfaces';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { equalsOf, hashOf } from '../../../lang/support/classes/values';
import { textOf } from '../../../lang/support/text/valueText';
import { UnsupportedOperationException } from '../../../lang/UnsupportedOperationException';
import { nonNull, NULL } from '../collections/checks';
import { jsonOf } from '../collections/contents';
import type { MapEntry } from './MapEntry';

export const ENTRY = 'java.util.Map$Entry';

export const isEntry = <K, V>(value: unknown): value is MapEntry<K, V> => implementsInterface(value, ENTRY);

/** What all entries share. Map.Entry has no default methods, so its name is enough to implement it. */
export abstract class BaseEntry<K, V> extends JavaObject {
  /** @internal */
  declare $key: K;
  /** @internal */
  declare $value: V;

  constructor(key: K, value: V) {
    super();
    this.$key = key ?? NULL;
    this.$value = value ?? NULL;
  }

  getKey(): K {
    return this.$key;
  }

  getValue(): V {
    return this.$value;
  }

  setValue(value: V): V {
    const old = this.$value;
    this.$value = value ?? NULL;
    return old;
  }

  override equals(other: unknown): boolean {
    return isEntry(other) && equalsOf(this.$key, other.getKey()) && equalsOf(this.$value, other.getValue());
  }

  override hashCode(): number {
    return hashOf(this.$key) ^ hashOf(this.$value);
  }

  override toString(): string {
    return `${textOf(this.$key)}=${textOf(this.$value)}`;
  }

  /** A pair, as JavaScript's maps have them. */
  toJSON(): unknown {
    return [jsonOf(this.$key), jsonOf(this.$value)];
  }
}

/** The entry of `Map.entry`, and of the methods that give a snapshot of one. */
export class FixedEntry<K, V> extends BaseEntry<K, V> {
  static {
    declareClass(this, 'java.util.KeyValueHolder', ENTRY);
  }

  override setValue(): V {
    throw new UnsupportedOperationException('not supported');
  }
}

export const fixedEntry = <K, V>(key: K, value: V): MapEntry<K, V> =>
  new FixedEntry<K, V>(nonNull(key, 'Map.entry'), nonNull(value, 'Map.entry'));

/** Reads the arguments of a constructor that takes a key and a value, or an entry. */
export function keyAndValue<K, V>(args: unknown[], method: string): [K, V] {
  checkCount(args.length, 1, 2, method);
  if (args.length === 2) return args as [K, V];
  if (!isEntry<K, V>(args[0])) throw badArgument(args[0], method, 'a Map.Entry');
  return [args[0].getKey(), args[0].getValue()];
}
