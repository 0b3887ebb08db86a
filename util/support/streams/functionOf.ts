import { callbackArg } from '../../../lang/support/classes/interfaces';

export type Callback<R = unknown> = (...args: unknown[]) => R;

/** `callbackArg` for the code that serves several functional interfaces, and so cannot name its argument's type. */
export const functionOf = callbackArg as <R = unknown>(value: unknown, name: string, method: string) => Callback<R>;
