import { RuntimeException } from './RuntimeException';
import { declareClass } from './support/classes/classInfo';

/** An action is not permitted. */
export class SecurityException extends RuntimeException {
  declare private readonly isSecurityException: never;

  static {
    declareClass(this, 'java.lang.SecurityException');
  }
}
