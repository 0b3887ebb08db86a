import { declareClass } from '../lang/support/classes/classInfo';
import { ObjectStreamException } from './ObjectStreamException';

/** An object that was read back fails its own checks. */
export class InvalidObjectException extends ObjectStreamException {
  declare private readonly isInvalidObjectException: never;

  static {
    declareClass(this, 'java.io.InvalidObjectException');
  }
}
