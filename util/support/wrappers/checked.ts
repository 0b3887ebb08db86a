import { wrongTypeInserted } from '../../../internal/messages/collections';
import type { Class } from '../../../lang/Class';
import { ClassCastException } from '../../../lang/ClassCastException';
import { classOf } from '../../../lang/support/classes/arrays';
import { classFor, isSubtype, type Type } from '../../../lang/support/classes/types';
import type { NavigableMap } from '../../NavigableMap';
import { nonNull } from '../collections/checks';
import { elementsArg, mapArg, type Entries } from '../collections/sources';
import { immutableList } from '../lists/immutableList';
import { functionOf } from '../streams/functionOf';
import { GuardedEntries, GuardedListIterator, guardingEntry } from './guards';
import type { Shape } from './shapes';
import type { Wrapper } from './wrappers';
import { wrap, type Method, type Policy } from './wrappers';

const admitting =
  (type: Class, role: string, holder: string) =>
  <T>(value: T): T => {
    if (value == null || isSubtype(classOf(value), type)) return value;
    throw new ClassCastException(wrongTypeInserted(`${classOf(value)}`, role, holder, `${type}`));
  };

const elementCheck = ({ types }: Wrapper): (<T>(value: T) => T) => admitting(types[0], 'element', 'collection');
const keyCheck = ({ types }: Wrapper): (<T>(value: T) => T) => admitting(types[0], 'key', 'map');
const valueCheck = ({ types }: Wrapper): (<T>(value: T) => T) => admitting(types[1], 'value', 'map');

type Body = (...args: unknown[]) => unknown;

/** A method that passes the call on, once `adjust` has checked or replaced its last argument. */
const adjusting = (name: string, adjust: (wrapper: Wrapper, last: unknown, first: unknown) => unknown): Method =>
  function (...args: unknown[]) {
    return this.inner[name](...args.slice(0, -1), adjust(this, args.at(-1), args[0]));
  };

/** A function whose results are checked. */
function checking(callback: unknown, check: (result: unknown, key: unknown) => unknown): Body {
  const apply = functionOf(callback, 'apply', 'Collections');
  return (...args) => check(apply(...args), args[0]);
}

function collectionMethod(name: string): Method | undefined {
  switch (name) {
    case 'add':
    case 'offer':
    case 'set':
      return adjusting(name, (wrapper, element) => elementCheck(wrapper)(element));
    case 'addAll':
      return adjusting(name, (wrapper, elements) =>
        immutableList(elementsArg(elements as unknown[], 'addAll').map(elementCheck(wrapper)), true),
      );
    case 'replaceAll':
      return adjusting(name, (wrapper, operator) => checking(operator, elementCheck(wrapper)));
    case 'listIterator':
      return function (index = 0 as never) {
        return new GuardedListIterator(this.inner.listIterator(index), elementCheck(this));
      };
  }
}

function mapMethod(name: string): Method | undefined {
  const checkPair = (wrapper: Wrapper, value: unknown, key: unknown): unknown => {
    keyCheck(wrapper)(key);
    return valueCheck(wrapper)(value);
  };
  switch (name) {
    case 'put':
    case 'putIfAbsent':
    case 'replace':
      return adjusting(name, checkPair);
    case 'putAll':
      return function (entries) {
        const pairs = [...mapArg(entries as Entries<unknown, unknown>, 'putAll')];
        for (const [key, value] of pairs) checkPair(this, value, key);
        // Not `putAll`, which would size a hash table for them and so change its order.
        for (const [key, value] of pairs) this.inner.put(key, value);
      };
    case 'compute':
    case 'computeIfAbsent':
    case 'computeIfPresent':
    case 'replaceAll':
      return adjusting(name, (wrapper, mapping) => checking(mapping, (value, key) => checkPair(wrapper, value, key)));
    case 'merge':
      return function (key, value, remapping) {
        const checkedRemapping = checking(remapping, valueCheck(this));
        return this.inner.merge(key, checkPair(this, value, key), checkedRemapping);
      };
    case 'keySet':
      return function () {
        return (this as Partial<NavigableMap<unknown, unknown>>).navigableKeySet?.() ?? this.inner.keySet();
      };
    case 'values':
      // Nothing can be added through this.
      return function () {
        return this.inner.values();
      };
    case 'entrySet':
      return function () {
        return new GuardedEntries(this.inner.entrySet(), valueCheck(this));
      };
  }
  return name.endsWith('Entry') ? guardingEntry(name, valueCheck) : undefined;
}

const CHECKED: Policy = {
  name: 'Checked',
  classes: new WeakMap(),
  methodFor: (name, _, isMap) => (isMap ? mapMethod(name) : collectionMethod(name)),
};

export const checked = <T>(shape: Shape, inner: T, ...types: Type[]): T =>
  wrap(
    CHECKED,
    shape,
    inner,
    types.map((type) => classFor(nonNull(type, 'Collections'))),
  );
