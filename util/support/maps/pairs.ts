// What any map can work out through its own public methods.
import { selfMap } from '../../../internal/messages/collections';
import { implementsInterface } from '../../../lang/support/classes/interfaces';
import { equalsOf } from '../../../lang/support/classes/values';
import { textOf } from '../../../lang/support/text/valueText';
import type { Map } from '../../Map';
import { NULL } from '../collections/checks';
import { unlessIneligible } from '../collections/contents';

export function hasPair(map: Map<unknown, unknown>, key: unknown, value: unknown): boolean {
  const present = map.get(key);
  return equalsOf(present, value) && (present != null || map.containsKey(key));
}

export function removePair(map: Map<unknown, unknown>, key: unknown, value: unknown): boolean {
  if (!hasPair(map, key, value)) return false;
  map.remove(key);
  return true;
}

export function putOrRemove<K, V>(map: Map<K, V>, key: K, value: V | null): V {
  if (value == null) map.remove(key);
  else map.put(key, value);
  return value ?? NULL;
}

export function mapEquals(map: Map<unknown, unknown>, other: unknown): boolean {
  if (other === map) return true;
  const theirs = other as Map<unknown, unknown>;
  if (!implementsInterface(other, 'java.util.Map') || theirs.size() !== map.size()) return false;
  return unlessIneligible(() => {
    for (const [key, value] of map) {
      if (!equalsOf(value, theirs.get(key)) || (value == null && !theirs.containsKey(key))) return false;
    }
    return true;
  });
}

export function mapText(map: Map<unknown, unknown>): string {
  const show = (value: unknown): string => (value === map ? selfMap : textOf(value));
  return `{${Array.from(map, ([key, value]) => `${show(key)}=${show(value)}`).join(', ')}}`;
}
