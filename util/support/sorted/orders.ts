// A sorted collection's constructor takes a comparator, or something to copy.
import { implementsInterface } from '../../../lang/support/classes/interfaces';
import type { Comparator } from '../../Comparator';
import type { Order } from '../collections/callbacks';

/** Null, which stands for the natural order, counts as a comparator. */
export const isOrder = <K>(value: unknown): value is Order<K> | undefined =>
  value == null || typeof value === 'function' || typeof (value as Comparator<K>).compare === 'function';

export const isSorted = <K>(value: unknown): value is { comparator(): Comparator<K> } =>
  implementsInterface(value, 'java.util.SortedMap') || implementsInterface(value, 'java.util.SortedSet');

export const orderOf = <K>(value: unknown): Order<K> | undefined =>
  isOrder<K>(value) ? value : isSorted<K>(value) ? value.comparator() : null;
