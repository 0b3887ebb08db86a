import { Error as JavaError } from './Error';
import { declareClass } from './support/classes/classInfo';
import { textOf } from './support/text/valueText';
import { Throwable } from './Throwable';

/** An `assert` failed. */
export class AssertionError extends JavaError {
  declare private readonly isAssertionError: never;

  static {
    declareClass(this, 'java.lang.AssertionError');
  }

  /** The text of `detail` is the message. If it is an exception, it is the cause too. */
  constructor(detail?: unknown);
  constructor(message: string | null, cause: Error | null);
  constructor(...args: unknown[]) {
    const [detail] = args;
    const given = args.length !== 1 ? args : detail instanceof Throwable ? [textOf(detail), detail] : [textOf(detail)];
    super(...(given as []));
  }
}
