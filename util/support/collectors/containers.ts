// The collectors that fill a collection or a map.
import { duplicateMapping, nullGroup } from '../../../internal/messages/streams';
import { IllegalStateException } from '../../../lang/IllegalStateException';
import { NullPointerException } from '../../../lang/NullPointerException';
import { textOf } from '../../../lang/support/text/valueText';
import type { Collection } from '../../Collection';
import type { Map } from '../../Map';
import { nonNull } from '../collections/checks';
import { IDENTITY_FINISH, itself, type Parts } from '../streams/collectorParts';
import { lateArg } from '../streams/functionOf';

type AnyMap = Map<unknown, unknown>;

export const filling = <T, C extends Collection<T>>(supply: () => C, traits = 0): Parts<T, C, C> => ({
  supply,
  accumulate: (collection, element) => void collection.add(element),
  combine: (left, right) => (left.addAll(right), left),
  finish: itself,
  traits: traits | IDENTITY_FINISH,
});

/** A collector whose container is a map, and `put` its way to add a mapping. */
function mapFilling<T>(
  supply: () => AnyMap,
  accumulate: (map: AnyMap, element: T) => void,
  put: (map: AnyMap, key: unknown, value: unknown) => void,
  traits: number,
): Parts<T, AnyMap, AnyMap> {
  const combine = (left: AnyMap, right: AnyMap): AnyMap => {
    for (const entry of right.entrySet()) put(left, entry.getKey(), entry.getValue());
    return left;
  };
  return { supply, accumulate, combine, finish: itself, traits: traits | IDENTITY_FINISH };
}

/** `args` are the functions for the key and the value, and perhaps those that merge values and make the map. */
export function keyed<T>(method: string, args: unknown[], newMap: () => AnyMap, traits = 0): Parts<T, AnyMap, AnyMap> {
  const [keyOf, valueOf] = [lateArg(args[0], 'apply', method), lateArg(args[1], 'apply', method)];
  const merge = args[2] == null ? null : lateArg(args[2], 'apply', method);
  const put = (map: AnyMap, key: unknown, value: unknown): void => {
    if (args.length > 2) return void map.merge(key, value, merge!);
    const earlier = map.putIfAbsent(key, nonNull(value, method));
    if (earlier != null) throw new IllegalStateException(duplicateMapping(textOf(key), textOf(earlier), textOf(value)));
  };
  const supply = args.length > 3 ? lateArg<AnyMap>(args[3], 'get', method) : newMap;
  return mapFilling(supply, (map, element) => put(map, keyOf(element) ?? null, valueOf(element)), put, traits);
}

export function grouping<T, A>(
  classify: (element: T) => unknown,
  supply: () => AnyMap,
  group: Parts<T, A, unknown>,
  traits: number,
): Parts<T, AnyMap, AnyMap> {
  const newGroup = (): A => group.supply();
  const parts = mapFilling<T>(
    supply,
    (map, element) => {
      const key = classify(element);
      if (key == null) throw new NullPointerException(nullGroup);
      group.accumulate(map.computeIfAbsent(key, newGroup) as A, element);
    },
    (map, key, value) => map.merge(key, value, (left, right) => group.combine(left as A, right as A)),
    traits,
  );
  if (group.traits & IDENTITY_FINISH) return parts;
  return { ...parts, traits, finish: (map) => (map.replaceAll((_, value) => group.finish(value as A) ?? null), map) };
}
