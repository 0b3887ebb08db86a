// Collections has some thirty wrappers: an unmodifiable, a synchronized and a checked one for most interfaces. Each class
// is made on first use, from a Shape, which names the methods, and a Policy, which says how they differ from the originals.
import type { Class } from '../../../lang/Class';
import { badArgument } from '../../../lang/support/arguments/arguments';
import {
  declareClass,
  defineHidden,
  nameOfClass,
  SERIALIZABLE,
  simpleNameOf,
} from '../../../lang/support/classes/classInfo';
import { implement } from '../../../lang/support/classes/interfaces';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import type { Collection } from '../../Collection';
import { Map } from '../../Map';
import { removeElement } from '../collections/contents';
import type { Shape } from './shapes';

// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Inner = any;

export class Wrapper extends JavaObject {
  /** `types` are those that a checked collection allows: of its elements, or of its keys and its values. */
  constructor(
    readonly inner: Inner,
    readonly types: readonly Class[],
  ) {
    super();
  }
}

export type Method = (this: Wrapper, ...args: never[]) => unknown;

export interface Policy {
  readonly name: string;
  readonly classes: WeakMap<Shape, typeof Wrapper>;
  /** Whether a navigable collection's `headSet(e)` and the like give a view that is only sorted. */
  readonly narrowsViews?: boolean;
  /** A method of the policy's own, or undefined for one that just passes the call on. */
  methodFor(name: string, changes: boolean, isMap: boolean): Method | undefined;
}

/** These are written out because they are hot, or because the call has to be adjusted. */
const PLAIN_METHODS: Readonly<Record<PropertyKey, Method | undefined>> = {
  size() {
    return this.inner.size();
  },
  get(key) {
    return this.inner.get(key);
  },
  equals(other) {
    return other === this || this.inner.equals(other);
  },
  remove(...args) {
    return args.length === 1 && !('remove$Object' in this)
      ? removeElement(this.inner, args[0])
      : this.inner.remove(...args);
  },
};

const passOn = (name: PropertyKey): Method =>
  (Object.hasOwn(PLAIN_METHODS, name) && PLAIN_METHODS[name]) ||
  function (...args) {
    return this.inner[name](...args);
  };

function defineWrapper(policy: Policy, shape: Shape): typeof Wrapper {
  const type = class extends Wrapper {};
  declareClass(type, `java.util.Collections$${policy.name}${shape.name}`, SERIALIZABLE);
  implement(type, ...shape.interfaces);
  const isMap = type.prototype instanceof Map;
  const define = (name: string, changes: boolean, plain = passOn(name)): void =>
    defineHidden(type.prototype, name, policy.methodFor(name, changes, isMap) ?? plain);
  defineHidden(type.prototype, Symbol.iterator, passOn(Symbol.iterator));
  for (let each: Shape | undefined = shape; each; each = each.parent) {
    const owner = each;
    each.reads?.split(' ').forEach((name) => define(name, false));
    each.changes?.split(' ').forEach((name) => define(name, true));
    for (const [name, view] of Object.entries(each.views ?? {})) {
      define(name, false, function (...args) {
        const isSortedForm =
          policy.narrowsViews && owner.name.startsWith('Sorted') && args.length < (name.startsWith('sub') ? 4 : 2);
        return wrap(
          policy,
          isSortedForm ? owner : view === 'same' ? shape : view,
          this.inner[name](...args),
          this.types,
        );
      });
    }
  }
  return type;
}

export function wrap<T>(policy: Policy, shape: Shape, inner: T, types: readonly Class[] = []): T {
  const [required] = shape.interfaces;
  if (typeof (inner as Partial<Collection<unknown>> | null)?.size !== 'function') {
    throw badArgument(inner, 'Collections', `a ${simpleNameOf(nameOfClass(required))}`);
  }
  if (!policy.classes.has(shape)) policy.classes.set(shape, defineWrapper(policy, shape));
  return new (policy.classes.get(shape)!)(inner, types) as T;
}

/** With one thread there is nothing to lock. */
const SYNCHRONIZED: Policy = { name: 'Synchronized', classes: new WeakMap(), methodFor: () => undefined };

export const synchronized = <T>(shape: Shape, inner: T): T => wrap(SYNCHRONIZED, shape, inner);
