import { IllegalStateException } from '../../../lang/IllegalStateException';
import { checkUnchanged, noSuchElement } from '../collections/checks';
import { BaseIterator } from '../collections/iterators';
import { DISTINCT } from '../spliterators/characteristics';
import type { BaseEntry } from './entries';
import type { Store } from './Store';

/** What a view shows of each entry. */
export type Part = 'key' | 'value' | 'entry';

export const partOf = <T>(node: BaseEntry<unknown, unknown>, part: Part): T =>
  (part === 'key' ? node.$key : part === 'value' ? node.$value : node) as T;

/** Fails fast. It looks one node ahead, so `hasNext` says what it would have said before any change. */
export class StoreIterator<T> extends BaseIterator<T> {
  private upcoming: BaseEntry<unknown, unknown> | null;
  private current: BaseEntry<unknown, unknown> | null = null;
  private expected: number;

  constructor(
    private readonly store: Store<unknown, unknown>,
    private readonly part: Part,
  ) {
    super();
    this.upcoming = store.first();
    this.expected = store.modCount;
  }

  hasNext(): boolean {
    return this.upcoming !== null;
  }

  next(): T {
    const { upcoming, store } = this;
    checkUnchanged(store.modCount, this.expected);
    if (upcoming === null) return noSuchElement();
    this.current = upcoming;
    this.upcoming = store.after(upcoming);
    return partOf(upcoming, this.part);
  }

  override remove(): void {
    if (this.current === null) throw new IllegalStateException();
    checkUnchanged(this.store.modCount, this.expected);
    this.store.delete(this.current);
    this.current = null;
    this.expected = this.store.modCount;
  }
}

/** Visits each node, and fails as soon as a visit changes the store. */
export function visitNodes<K, V>(store: Store<K, V>, visit: (node: BaseEntry<K, V>) => void): void {
  const expected = store.modCount;
  for (let node = store.first(); node !== null; node = store.after(node)) {
    visit(node);
    checkUnchanged(store.modCount, expected);
  }
}

export function deleteFound<K, V>(store: Store<K, V>, node: BaseEntry<K, V> | null): boolean {
  if (node !== null) store.delete(node);
  return node !== null;
}

/** The characteristic that a view has from showing keys. */
export const distinctIn = (part: Part): number => (part === 'value' ? 0 : DISTINCT);
