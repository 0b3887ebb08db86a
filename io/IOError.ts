import { Error } from '../lang/Error';
import { declareClass } from '../lang/support/classes/classInfo';

/** Reading or writing failed beyond recovery. */
export class IOError extends Error {
  declare private readonly isIOError: never;

  static {
    declareClass(this, 'java.io.IOError');
  }

  constructor(cause: globalThis.Error | null) {
    super(cause?.toString() ?? null, cause);
  }
}
