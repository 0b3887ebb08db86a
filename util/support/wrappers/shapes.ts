// What a wrapper of each interface passes on to the collection inside it. Its other methods are the interface's defaults.
import type { ClassInfo } from '../../../lang/support/classes/classInfo';
import { Collection } from '../../Collection';
import { List } from '../../List';
import { Map } from '../../Map';
import { NavigableMap } from '../../NavigableMap';
import { NavigableSet } from '../../NavigableSet';
import { Queue } from '../../Queue';
import { RandomAccess } from '../../RandomAccess';
import { SequencedCollection } from '../../SequencedCollection';
import { SequencedMap } from '../../SequencedMap';
import { SequencedSet } from '../../SequencedSet';
import { Set } from '../../Set';
import { SortedMap } from '../../SortedMap';
import { SortedSet } from '../../SortedSet';
import { COLLECTION_CHANGES, END_CHANGES, MAP_CHANGES } from '../collections/classes';

export interface Shape {
  readonly name: string;
  readonly interfaces: readonly ClassInfo[];
  readonly parent?: Shape;
  /** Blank-separated names of the methods that only read, and of those that may change the collection. */
  readonly reads?: string;
  readonly changes?: string;
  /** The methods that give a view, which is wrapped in turn. `same` is the wrapper's own shape. */
  readonly views?: Readonly<Record<string, Shape | 'same'>>;
}

export const COLLECTION: Shape = {
  name: 'Collection',
  interfaces: [Collection],
  reads: 'size isEmpty contains containsAll toArray toString iterator forEach spliterator stream parallelStream',
  changes: COLLECTION_CHANGES,
};

export const QUEUE: Shape = {
  name: 'Queue',
  interfaces: [Queue],
  parent: COLLECTION,
  reads: 'element peek equals hashCode',
  changes: 'offer poll',
};

export const SEQUENCED_COLLECTION: Shape = {
  name: 'SequencedCollection',
  interfaces: [SequencedCollection],
  parent: COLLECTION,
  reads: 'getFirst getLast',
  changes: END_CHANGES,
  views: { reversed: 'same' },
};

export const LIST: Shape = {
  name: 'List',
  interfaces: [List],
  parent: COLLECTION,
  reads: 'equals hashCode get indexOf lastIndexOf listIterator',
  changes: 'remove$Object replaceAll set sort',
  views: { subList: 'same' },
};

export const RANDOM_ACCESS_LIST: Shape = { name: 'RandomAccessList', interfaces: [List, RandomAccess], parent: LIST };

export const listShape = (list: unknown): Shape => (list instanceof RandomAccess ? RANDOM_ACCESS_LIST : LIST);

export const SET: Shape = { name: 'Set', interfaces: [Set], parent: COLLECTION, reads: 'equals hashCode' };

export const SEQUENCED_SET: Shape = {
  name: 'SequencedSet',
  interfaces: [SequencedSet],
  parent: SEQUENCED_COLLECTION,
  reads: 'equals hashCode',
};

export const SORTED_SET: Shape = {
  name: 'SortedSet',
  interfaces: [SortedSet],
  parent: SET,
  reads: 'comparator first last',
  views: { subSet: 'same', headSet: 'same', tailSet: 'same' },
};

export const NAVIGABLE_SET: Shape = {
  name: 'NavigableSet',
  interfaces: [NavigableSet],
  parent: SORTED_SET,
  reads: 'lower floor ceiling higher descendingIterator',
  changes: 'pollFirst pollLast',
  views: { descendingSet: 'same' },
};

export const MAP: Shape = {
  name: 'Map',
  interfaces: [Map],
  reads: 'size isEmpty containsKey containsValue get getOrDefault forEach equals hashCode toString',
  changes: MAP_CHANGES,
  views: { keySet: SET, values: COLLECTION, entrySet: SET },
};

export const SEQUENCED_MAP: Shape = {
  name: 'SequencedMap',
  interfaces: [SequencedMap],
  parent: MAP,
  changes: 'pollFirstEntry pollLastEntry putFirst putLast',
  views: { reversed: 'same' },
};

export const SORTED_MAP: Shape = {
  name: 'SortedMap',
  interfaces: [SortedMap],
  parent: MAP,
  reads: 'comparator firstKey lastKey',
  views: { subMap: 'same', headMap: 'same', tailMap: 'same' },
};

export const NAVIGABLE_MAP: Shape = {
  name: 'NavigableMap',
  interfaces: [NavigableMap],
  parent: SORTED_MAP,
  reads: 'lowerKey floorKey ceilingKey higherKey lowerEntry floorEntry ceilingEntry higherEntry firstEntry lastEntry',
  changes: 'pollFirstEntry pollLastEntry',
  views: { descendingMap: 'same', navigableKeySet: NAVIGABLE_SET, descendingKeySet: NAVIGABLE_SET },
};
