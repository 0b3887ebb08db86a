import { callbackArg } from '../../../lang/support/classes/interfaces';
import type { Mapping, PairAction, PairMapping } from '../collections/callbacks';
import { checkUnchanged, nonNull, NULL } from '../collections/checks';
import type { BaseEntry } from './entries';
import { deleteFound } from './StoreIterator';
import { StoreMap } from './StoreMap';

/** A map that has its own versions of Map's default methods, which search once and do not call `get` and `put`. */
export abstract class ComputingMap<K, V> extends StoreMap<K, V> {
  /** @internal */
  $findToCompute(key: K): BaseEntry<K, V> | null {
    return this.$store.find(key);
  }

  /** @internal */
  $addComputed(key: K, value: V): void {
    this.$store.findOrAdd(key, value);
  }

  /** @internal The node of a key whose mapping function has changed the map. Only a concurrent map allows that. */
  $findAgain?(key: K): BaseEntry<K, V> | null;

  /** @internal Stores what a function has given, or removes the key if that is null. */
  $settle(key: K, found: BaseEntry<K, V> | null, expected: number, value: V | null): V {
    const store = this.$store;
    if (!this.$findAgain) checkUnchanged(store.modCount, expected);
    const node = store.modCount === expected ? found : this.$findAgain!(key);
    if (value == null) deleteFound(store, node);
    else if (node !== null) this.$assign(node, value);
    else {
      this.$addComputed(key, value);
      this.$added();
    }
    return value ?? NULL;
  }

  override getOrDefault(key: unknown, defaultValue: V): V {
    const node = this.$store.find(key);
    if (node === null) return defaultValue ?? NULL;
    this.$used?.(node);
    return node.$value;
  }

  override putIfAbsent(key: K, value: V): V {
    const admitted = this.$admit(value);
    const node = this.$store.findOrAdd(key, admitted);
    if (node !== null) return this.$assign(node, node.$value ?? admitted);
    this.$added();
    return NULL;
  }

  override replace(key: K, value: V): V;
  override replace(key: K, oldValue: V, newValue: V): boolean;
  override replace(key: K, value: V, newValue?: V): V | boolean {
    const admitted = this.$admit(value);
    if (arguments.length < 3) {
      const node = this.$store.find(key);
      return node === null ? NULL : this.$assign(node, admitted);
    }
    const replacement = this.$admit(newValue!);
    const node = this.$findPair(key, admitted);
    if (node !== null) this.$assign(node, replacement);
    return node !== null;
  }

  override computeIfAbsent(key: K, mapping: Mapping<K, V>): V {
    const apply = callbackArg(mapping, 'apply', 'Map.computeIfAbsent');
    const node = this.$findToCompute(key);
    if (node !== null && node.$value !== null) return this.$assign(node, node.$value);
    const expected = this.$store.modCount;
    const value = apply(key);
    if (value != null) return this.$settle(key, node, expected, value);
    if (!this.$findAgain) checkUnchanged(this.$store.modCount, expected);
    return NULL;
  }

  override computeIfPresent(key: K, remapping: PairMapping<K, V, V>): V {
    const apply = callbackArg(remapping, 'apply', 'Map.computeIfPresent');
    const node = this.$store.find(key);
    if (node === null || node.$value === null) return NULL;
    return this.$settle(key, node, this.$store.modCount, apply(key, node.$value));
  }

  override compute(key: K, remapping: PairMapping<K, V, V>): V {
    const apply = callbackArg(remapping, 'apply', 'Map.compute');
    const node = this.$findToCompute(key);
    return this.$settle(key, node, this.$store.modCount, apply(key, node?.$value ?? NULL));
  }

  override merge(key: K, value: V, remapping: PairMapping<V, V, V>): V {
    const apply = callbackArg(remapping, 'apply', 'Map.merge');
    nonNull(value, 'Map.merge');
    const node = this.$findToCompute(key);
    const old = node?.$value ?? null;
    return this.$settle(key, node, this.$store.modCount, old === null ? value : apply(old, value));
  }

  override forEach(action: PairAction<K, V>): void {
    const accept = callbackArg(action, 'accept', 'Map.forEach');
    this.$visit<BaseEntry<K, V>>('entry', (node) => accept(node.$key, node.$value));
  }

  override replaceAll(remapping: PairMapping<K, V, V>): void {
    const apply = callbackArg(remapping, 'apply', 'Map.replaceAll');
    this.$visit<BaseEntry<K, V>>('entry', (node) => node.setValue(apply(node.$key, node.$value)!));
  }
}
