import { declareClass } from '../lang/support/classes/classInfo';
import { ObjectStreamException } from './ObjectStreamException';

/** An object refuses to be serialized. */
export class NotSerializableException extends ObjectStreamException {
  declare private readonly isNotSerializableException: never;

  static {
    declareClass(this, 'java.io.NotSerializableException');
  }
}
