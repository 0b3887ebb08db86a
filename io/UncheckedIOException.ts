import { RuntimeException } from '../lang/RuntimeException';
import { badArgument } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { IOException } from './IOException';

/** An IOException, wrapped for code that may not throw one. */
export class UncheckedIOException extends RuntimeException {
  declare private readonly isUncheckedIOException: never;

  static {
    declareClass(this, 'java.io.UncheckedIOException');
  }

  constructor(cause: IOException);
  constructor(message: string | null, cause: IOException);
  constructor(...args: unknown[]) {
    super(...(args as [string, Error]));
    const cause = args.at(-1);
    if (!(cause instanceof IOException)) throw badArgument(cause, 'new UncheckedIOException', 'an IOException');
  }

  override getCause(): IOException {
    return this.cause as IOException;
  }
}
