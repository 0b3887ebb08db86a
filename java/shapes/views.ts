import { knownComponentOf } from '../../lang/support/classes/arrays';
import { classNameOf } from '../../lang/support/classes/classInfo';
import { classFor, isSubtype, type Type } from '../../lang/support/classes/types';
import { recognizeShapes } from '../../lang/support/classes/values';
import { ArrayList } from '../../util/ArrayList';
import { LinkedHashMap } from '../../util/LinkedHashMap';
import { LinkedHashSet } from '../../util/LinkedHashSet';
import { Map as JavaMap } from '../../util/Map';
import { isInstance } from '../runtime/casts';
import { nonNull } from '../runtime/language';
import type { Value } from '../runtime/value';
import { ListView } from './ListView';
import { MapView, TABLE } from './MapView';
import { HeapView, SetView } from './mirrors';

interface Viewed {
  readonly collection: Value;
  /** The class that Java code takes the collection for. */
  readonly type: Type;
  /** For a copy of one of the library's views, its length when it was made. */
  readonly copied?: number;
}

const views = new WeakMap<object, Viewed>();

const LISTS = /^java\.util\.(concurrent\.CopyOnWrite)?(ArrayList|LinkedList|ArrayDeque|Vector|Stack)$/;
const SETS = /^java\.util\.((Linked)?HashSet|TreeSet|\w*EnumSet)$/;
const MAPS = /^java\.util\.(concurrent\.)?(\w+Map|Hashtable|Properties)$/;

function remember(shaped: object, collection: Value, type: Type, copied?: number): Value {
  views.set(shaped, { collection, type, copied });
  return shaped;
}

const isPlainMap = (value: Value): boolean =>
  [Object.prototype, null].includes(Object.getPrototypeOf(value)) && typeof value.iterator !== 'function';

/** The collection in an array or a plain object. Any other value is returned as it is. */
export function view(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  const known = views.get(value);
  // JavaScript code that changes a copy makes it a list of its own.
  if (known && (known.copied === undefined || known.copied === value.length)) return known.collection;
  if (Array.isArray(value)) {
    if (knownComponentOf(value)) return value;
    remember(value, new ListView(value, 'ArrayList', ArrayList), ArrayList);
  } else {
    if (!isPlainMap(value)) return value;
    remember(value, new MapView(value, value[TABLE] ?? new LinkedHashMap()), LinkedHashMap);
  }
  return views.get(value)!.collection;
}

/** The same where Java declares a Set, which an array from JavaScript code does not show. */
export function setView(value: Value): Value {
  if (Array.isArray(value) && view(value) instanceof ListView) {
    remember(value, new SetView(value, new LinkedHashSet(value)), LinkedHashSet);
  }
  return view(value);
}

/** `Arrays.asList`: the array is its own list. */
export const fixedList = (array: Value[]): Value =>
  remember(nonNull(array), new ListView(array, 'fixed', ArrayList), ListView);

/**
 * One of the library's collections as an array or a plain object. A new one moves into it. A view or an unmodifiable
 * collection stays as it is for Java code, and JavaScript code gets a copy.
 */
export function shape(collection: Value): Value {
  const name = collection?.constructor?.__class ? classNameOf(collection) : '';
  if (!name.startsWith('java.')) return collection;
  const type = collection.constructor;
  if (collection instanceof JavaMap) {
    const object = {};
    if (MAPS.test(name)) return remember(object, MapView.takeOver(object, collection), type);
    new MapView(object, new LinkedHashMap()).putAll(collection);
    return remember(object, collection, type);
  }
  const array = [...collection];
  if (LISTS.test(name)) return remember(array, new ListView(array, LISTS.exec(name)![2], type), type);
  if (SETS.test(name)) return remember(array, new SetView(array, collection), type);
  if (name === 'java.util.PriorityQueue') return remember(array, new HeapView(array, collection), type);
  return remember(array, collection, type, array.length);
}

/** `instanceof` a collection's or a map's type. */
export function isShapeOf(value: Value, type: Type): boolean {
  const viewed = view(value);
  if (viewed === value) return isInstance(value, type);
  const own = views.get(value)!.type;
  return own === ListView
    ? classFor(type).isAssignableFrom(classFor(ArrayList))
    : isSubtype(classFor(own), classFor(type));
}

/** A map can have such keys too, but Java code knows its maps already, and those from JavaScript hold no functions. */
const hasOwnMethods = (value: Value): boolean =>
  typeof value?.equals === 'function' ||
  (value && Object.hasOwn(value, 'toString') && typeof value.toString === 'function');

recognizeShapes((value: Value) => (!views.has(value) && hasOwnMethods(value) ? value : view(value)));
