// The collectors that boil the elements down to one value.
import { Double } from '../../../lang/Double';
import { checkTextLength } from '../../../lang/support/arithmetic/limits';
import { charSequenceArg } from '../../../lang/support/arguments/arguments';
import { Optional } from '../../Optional';
import { checkSize } from '../collections/checks';
import type { Kind } from '../spliterators/primitiveViews';
import { IDENTITY_FINISH, itself, type Parts } from '../streams/collectorParts';
import { lateArg } from '../streams/functionOf';

/** Folds what `map` gives into `identity`. Without one, the first element takes its place. */
export function folding<T, U, R>(
  identity: U | undefined,
  map: (element: T) => U,
  operator: (left: U, right: U) => U,
  finish: (result: U) => R,
): Parts<T, [U | undefined], R> {
  const add = (cell: [U | undefined], value: U): void => {
    cell[0] = (cell[0] === undefined ? value : operator(cell[0], value)) ?? (null as U);
  };
  return {
    supply: () => [identity],
    accumulate: (cell, element) => add(cell, map(element)),
    combine: (left, [right]) => (right === undefined || add(left, right), left),
    finish: ([result]) => finish(result!),
    traits: 0,
  };
}

export const optionalFolding = <T>(operator: (left: T, right: T) => T): Parts<T, [T | undefined], Optional<T>> =>
  folding<T, T, Optional<T>>(undefined, itself, operator, Optional.ofNullable);

/** Checks a ToIntFunction or its like, and each of its results. */
export function measureArg<P>({ name, check }: Kind<P>, mapper: unknown, method: string): (element: unknown) => P {
  const measure = lateArg(mapper, `applyAs${name}`, method);
  return (element) => check(measure(element), method);
}

interface Summary<P> {
  accept(value: P): void;
  combine(other: this): void;
  getAverage(): number;
}

export const summarizing = <P, S extends Summary<P>>(
  type: new () => S,
  measure: (element: unknown) => P,
): Parts<unknown, S, S> => ({
  supply: () => new type(),
  accumulate: (summary, element) => summary.accept(measure(element)),
  combine: (left, right) => (left.combine(right), left),
  finish: itself,
  traits: IDENTITY_FINISH,
});

export const andThen = <T, A, R, RR>(parts: Parts<T, A, R>, finish: (result: R) => RR): Parts<T, A, RR> => ({
  ...parts,
  finish: (container) => finish(parts.finish(container)) ?? (null as RR),
  traits: parts.traits & ~IDENTITY_FINISH,
});

export const averaging = <P, S extends Summary<P>>(
  type: new () => S,
  measure: (element: unknown) => P,
): Parts<unknown, S, Double> => andThen(summarizing(type, measure), (summary) => Double.valueOf(summary.getAverage()));

/** `marks` are the delimiter, the prefix and the suffix. Java reads them when it makes a container. */
export function joining(marks: unknown[]): Parts<unknown, string[], string> {
  const method = 'Collectors.joining';
  const read = (): string[] => marks.map((mark) => charSequenceArg(mark, method));
  if (!marks.includes(null) && !marks.includes(undefined)) read();
  return {
    supply: () => (read(), []),
    accumulate: (texts, text) => checkSize(texts.push(text == null ? 'null' : charSequenceArg(text, method))),
    combine: (left, right) => left.concat(right),
    finish(texts) {
      const [delimiter = '', prefix = '', suffix = ''] = read();
      checkTextLength(texts.reduce((sum, text) => sum + text.length + delimiter.length, prefix.length + suffix.length));
      return prefix + texts.join(delimiter) + suffix;
    },
    traits: 0,
  };
}
