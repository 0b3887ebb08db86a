// What the atomics of one type have in common, whether they hold one value or an array.
import { booleanArg, intArg, longArg } from '../../../lang/support/arguments/arguments';
import { callbackArg } from '../../../lang/support/classes/interfaces';

export interface Kind<T> {
  read(value: unknown, method: string): T;
  /** The method of the operators that update such a value. */
  readonly operator?: string;
}

export interface CountingKind<T> extends Kind<T> {
  readonly one: T;
  readonly minusOne: T;
  add(value: T, delta: unknown): T;
}

export const BOOLEAN_KIND: Kind<boolean> = { read: booleanArg };

export const REFERENCE_KIND: Kind<unknown> = { read: (value) => value ?? null, operator: 'apply' };

export const INT_KIND: CountingKind<number> = {
  read: intArg,
  operator: 'applyAsInt',
  one: 1,
  minusOne: -1,
  add: (value, delta) => (value + intArg(delta, 'addAndGet')) | 0,
};

export const LONG_KIND: CountingKind<bigint> = {
  read: longArg,
  operator: 'applyAsLong',
  one: 1n,
  minusOne: -1n,
  // The value is a number under stock JSweet.
  add: (value, delta) => BigInt.asIntN(64, BigInt(value) + longArg(delta, 'addAndGet')),
};

/** Applies an operator until the value that it was given is still there, since it may itself have changed that. */
export function update<T>(
  kind: Kind<T>,
  cell: { get(): T; compareAndSet(expected: T, value: T): boolean },
  operator: unknown,
  method: string,
  operands: unknown[],
): [previous: T, next: T] {
  const apply = callbackArg<(...values: T[]) => unknown, string>(operator as never, kind.operator!, method);
  const rest = operands.map((operand) => kind.read(operand, method));
  for (;;) {
    const previous = cell.get();
    const next = kind.read(apply(previous, ...rest), method);
    if (cell.compareAndSet(previous, next)) return [previous, next];
  }
}
