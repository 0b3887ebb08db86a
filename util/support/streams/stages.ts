// The intermediate operations. A stream pushes each element through all of its stages before it reads the next, which
// is the order in which Java calls a pipeline's lambdas.
import { equalsOf } from '../../../lang/support/classes/values';
import { checkSize } from '../collections/checks';
import { HashTable } from '../hashing/HashTable';
import type { Accept } from '../spliterators/BaseSpliterator';

/** Takes a stream's elements. Its members are closures, so a stage can copy those that it leaves alone. */
export interface Sink<T> {
  begin(): void;
  accept: Accept<T>;
  /** Whether more elements would change nothing. */
  isDone(): boolean;
  end(): void;
}

/** Makes a stage's sink from the next one's. `mayStop` says whether anything in the pipeline can be done early. */
export type Stage<T, R> = (next: Sink<R>, mayStop: boolean) => Sink<T>;

const nothing = (): void => {};
const never = (): boolean => false;

export const sinkOf = <T>(accept: Accept<T>, isDone = never, begin = nothing): Sink<T> => ({
  begin,
  accept,
  isDone,
  end: nothing,
});

/** A stage that has no state, or none to act on at the end. */
export const relay =
  <T, R>(wrap: (accept: Accept<R>) => Accept<T>): Stage<T, R> =>
  (next) => ({ ...next, accept: wrap(next.accept) });

export const filtering = <T>(test: (element: T) => boolean): Stage<T, T> =>
  relay((accept) => (element) => {
    if (test(element)) accept(element);
  });

export const mapping = <T, R>(map: (element: T) => R): Stage<T, R> =>
  relay((accept) => (element) => accept(map(element)));

export function appendTo<T>(buffer: T[]): Accept<T> {
  return (element) => checkSize(buffer.push(element));
}

/** What a flat map needs of the streams that its function gives. */
export interface Inner<T> {
  sequential(): Inner<T>;
  forEach(accept: Accept<T>): void;
  allMatch(test: (element: T) => boolean): boolean;
  close(): void;
}

/** JavaScript can throw anything, but only a Throwable can keep a later failure. */
export function suppress(first: unknown, later: unknown): void {
  if (later !== first) (first as { addSuppressed?(error: unknown): void } | null)?.addSuppressed?.(later);
}

/** Runs `use` as the body of a `try` with the resource `stream`. */
export function closing(stream: { close(): void }, use: () => void): void {
  try {
    use();
  } catch (error) {
    try {
      stream.close();
    } catch (later) {
      suppress(error, later);
    }
    throw error;
  }
  stream.close();
}

export const flattening =
  <T, R>(map: (element: T) => Inner<R> | null): Stage<T, R> =>
  (next, mayStop) => {
    let isDone = false;
    const wantsMore = (element: R): boolean => {
      if (!isDone) next.accept(element);
      return !(isDone ||= next.isDone());
    };
    return {
      ...next,
      isDone: () => (isDone ||= next.isDone()),
      accept(element) {
        const inner = map(element);
        if (inner)
          closing(inner, () =>
            mayStop ? inner.sequential().allMatch(wantsMore) : inner.sequential().forEach(next.accept),
          );
      },
    };
  };

export const slicing =
  <T>(skip: number, limit: number): Stage<T, T> =>
  (next) => ({
    ...next,
    isDone: () => !limit || next.isDone(),
    accept(element) {
      if (skip) skip--;
      else if (limit) {
        limit--;
        next.accept(element);
      }
    },
  });

export const takingWhile =
  <T>(test: (element: T) => boolean): Stage<T, T> =>
  (next) => {
    let isTaking = true;
    return {
      ...next,
      isDone: () => !isTaking || next.isDone(),
      accept(element) {
        if ((isTaking &&= test(element))) next.accept(element);
      },
    };
  };

export function droppingWhile<T>(test: (element: T) => boolean): Stage<T, T> {
  let isTaking = false;
  return filtering((element) => (isTaking ||= !test(element)));
}

/** In a sorted stream, Java looks only at the element before. */
export function dropDuplicates<T>(isSorted: boolean): Stage<T, T> {
  const seen = new HashTable<T, null>();
  let last: T | undefined;
  return filtering((element) => {
    if (!isSorted) return !seen.findOrAdd(element, null);
    const isNew = last === undefined || !equalsOf(element, last);
    if (isNew) last = element;
    return isNew;
  });
}

/** Holds back every element until the end, and then gives them as `sort` orders them. */
export const sorting =
  <T>(sort: (elements: T[]) => Iterable<T>): Stage<T, T> =>
  (next) => {
    const buffer: T[] = [];
    let wasAsked = false;
    return {
      begin: nothing,
      accept: appendTo(buffer),
      isDone: () => !(wasAsked = true),
      end() {
        const sorted = sort(buffer);
        next.begin();
        for (const element of sorted) {
          if (wasAsked && next.isDone()) break;
          next.accept(element);
        }
        next.end();
      },
    };
  };
