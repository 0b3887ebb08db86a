import { declareClass, defineHidden, type ClassInfo } from '../../../lang/support/classes/classInfo';
import { implement } from '../../../lang/support/classes/interfaces';
import { unsupported } from './checks';

/**
 * Declares a class when it is first constructed. An interface imports the classes that its own methods return, so while
 * those load, the interface may not exist yet.
 */
export function link(type: ClassInfo, javaName: string, ...interfaces: ClassInfo[]): void {
  if (Object.hasOwn(type, '__class')) return;
  declareClass(type, javaName);
  implement(type, ...interfaces);
}

export const COLLECTION_CHANGES = 'add addAll clear remove removeAll removeIf retainAll';
export const END_CHANGES = 'addFirst addLast removeFirst removeLast';
export const LIST_CHANGES = `${COLLECTION_CHANGES} ${END_CHANGES} remove$Object replaceAll set sort`;
export const MAP_CHANGES =
  'clear compute computeIfAbsent computeIfPresent merge put putAll putIfAbsent remove replace replaceAll';

/** Makes the methods in a blank-separated list throw UnsupportedOperationException. */
export function refuse(type: ClassInfo, methods: string): void {
  for (const method of methods.split(' ')) defineHidden(type.prototype as object, method, unsupported);
}
