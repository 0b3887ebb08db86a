// Where JSweet has a class's source, it calls one overload by a name such as `add$java_lang_Object`, and a static field
// through `MAX_VALUE_$LI$()`. There are too many such names to list, so they are resolved when a lookup has failed.
import type { Members } from '../install';

/** What `name` stands for among `members`: the overload's twin, or else the method that chooses by its arguments. */
export function memberByOverloadName(members: object, name: string | symbol): unknown {
  if (typeof name !== 'string' || name.indexOf('$') <= 0) return undefined;
  const candidates = [name.replace(/\$(?:[a-z]+_)+(?=[A-Z]\w)/g, '$'), name.slice(0, name.search(/_?\$/))];
  const found = candidates.find((candidate) => candidate in members);
  if (!found) return undefined;
  return name.endsWith('_$LI$') ? () => (members as Members)[found] : (members as Members)[found];
}

/** Ends a prototype chain in a resolver of such names. `ownerOf` gives the object whose members answer for a receiver. */
export function resolveOverloadNames(last: object, ownerOf: (receiver: object, name: string) => object): void {
  const resolver = new Proxy(Object.create(Object.getPrototypeOf(last)), {
    get: (target, name, receiver) =>
      typeof name !== 'string' || name.indexOf('$') <= 0
        ? Reflect.get(target, name, receiver)
        : memberByOverloadName(ownerOf(receiver, name), name),
  });
  Object.setPrototypeOf(last, resolver);
}
