import { functionOf, type Callback } from '../streams/functionOf';

/** A function argument that Java does not check: a null one fails only when it is called. */
export const lateArg = <R = unknown>(value: unknown, name: string, method: string): Callback<R> =>
  value == null ? () => functionOf<R>(value, name, method)() : functionOf(value, name, method);
