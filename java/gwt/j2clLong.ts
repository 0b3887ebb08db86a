// J2CL's `long` is Closure's goog.math.Long. An optimised build renames its two fields and its methods, and hides the
// class, so all that is left to go by is an instance: its prototype, its fields' order, and toString.
import { badArgument, isInt, longArg } from '../../lang/support/arguments/arguments';
import { highHalf, joinHalves, lowHalf } from './halves';

type Fields = Record<string, number>;

interface Layout {
  readonly prototype: object;
  readonly low: string;
  readonly high: string;
}

// Each compiled application has a class of its own.
let layouts: WeakMap<object, Layout> | undefined;

const create = (layout: Layout, low: number, high: number): object =>
  Object.assign(Object.create(layout.prototype) as object, { [layout.low]: low, [layout.high]: high });

/** Any object may have two integer fields. Only a Long prints them as one 64-bit number. */
function printsAsLong(layout: Layout): boolean {
  try {
    return String(create(layout, 1, 2)) === String(joinHalves(1, 2));
  } catch {
    return false;
  }
}

function learnLayout(value: object, prototype: object): Layout | undefined {
  const keys = Object.keys(value);
  const layout = { prototype, low: keys[0], high: keys[1] };
  if (keys.length !== 2 || !printsAsLong(layout)) return undefined;
  (layouts ??= new WeakMap()).set(prototype, layout);
  return layout;
}

function layoutOf(value: unknown, method: string): Layout {
  if (typeof value === 'object' && value !== null) {
    const prototype = Object.getPrototypeOf(value) as object;
    const layout = layouts?.get(prototype) ?? learnLayout(value, prototype);
    if (layout && isInt((value as Fields)[layout.low]) && isInt((value as Fields)[layout.high])) return layout;
  }
  throw badArgument(value, method, 'a J2CL long (a goog.math.Long)');
}

/** Reads a `long` that came from compiled J2CL code, optimised or not. */
export function fromJ2clLong(value: object): bigint {
  const { low, high } = layoutOf(value, 'fromJ2clLong');
  return joinHalves((value as Fields)[low], (value as Fields)[high]);
}

/**
 * Makes a `long` to pass to compiled J2CL code.
 *
 * @param sample Any `long` from the same compiled application. The result is of its class.
 * @example
 * account.deposit(toJ2clLong(2n ** 53n + 1n, account.balance()));
 */
export function toJ2clLong<T extends object>(value: bigint | number, sample: T): T {
  const long = longArg(value, 'toJ2clLong');
  return create(layoutOf(sample, 'toJ2clLong'), lowHalf(long), highHalf(long)) as T;
}
