import { callbackArg } from '../../../lang/support/classes/interfaces';

export type Callback<R = unknown> = (...args: unknown[]) => R;

/** `callbackArg` for the code that serves several functional interfaces, and so cannot name its argument's type. */
export const functionOf = callbackArg as <R = unknown>(value: unknown, name: string, method: string) => Callback<R>;

/** A function argument that Java does not check: a null one fails only when it is called. */
export const lateArg = <R = unknown>(value: unknown, name: string, method: string): Callback<R> =>
  value == null ? () => functionOf<R>(value, name, method)() : functionOf(value, name, method);
