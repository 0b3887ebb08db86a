import { ArrayList } from '../../ArrayList';
import type { Enumeration } from '../../Enumeration';
import type { Set } from '../../Set';
import { IteratorEnumeration } from '../collections/enumerations';
import type { ResourceBundle } from './bundleClasses';

/** A bundle's own keys, and then the others of its parent. */
export function inheritedKeys(own: Set<string>, parent: ResourceBundle | null): Enumeration<string> {
  const inherited = [...(parent?.getKeys() ?? [])].filter((key) => !own.contains(key));
  return new IteratorEnumeration(new ArrayList([...own, ...inherited]).iterator());
}
