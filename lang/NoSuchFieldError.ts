import { IncompatibleClassChangeError } from './IncompatibleClassChangeError';
import { declareClass } from './support/classes/classInfo';

/** Code uses a field that its class lacks. The code that javac writes for a `switch` on an enum catches it. */
export class NoSuchFieldError extends IncompatibleClassChangeError {
  declare private readonly isNoSuchFieldError: never;

  static {
    declareClass(this, 'java.lang.NoSuchFieldError');
  }
}
