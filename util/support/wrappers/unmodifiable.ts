import { unsupported } from '../collections/checks';
import { GuardedListIterator, guardingEntry, ReadOnlyEntries, ReadOnlyIterator } from './guards';
import type { Shape } from './shapes';
import { wrap, type Method, type Policy } from './wrappers';

function readOnlyMethod(name: string): Method | undefined {
  if (name === 'iterator' || name === 'descendingIterator') {
    return function () {
      return new ReadOnlyIterator(this.inner[name]());
    };
  }
  if (name === 'listIterator') {
    return function (index = 0 as never) {
      return new GuardedListIterator(this.inner.listIterator(index), null);
    };
  }
  if (name === 'entrySet') {
    return function () {
      return new ReadOnlyEntries(this.inner.entrySet(), null);
    };
  }
  return name.endsWith('Entry') ? guardingEntry(name, () => null) : undefined;
}

const UNMODIFIABLE: Policy = {
  name: 'Unmodifiable',
  classes: new WeakMap(),
  narrowsViews: true,
  methodFor: (name, changes) => (changes ? unsupported : readOnlyMethod(name)),
};

/** What is such a view already is not wrapped again. */
export const unmodifiable = <T>(shape: Shape, inner: T): T =>
  inner && inner.constructor === UNMODIFIABLE.classes.get(shape) ? inner : wrap(UNMODIFIABLE, shape, inner);
