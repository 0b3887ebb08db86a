import { declareClass } from '../lang/support/classes/classInfo';
import { IOException } from './IOException';

/** The parent of the failures of serialization, which `readResolve` methods declare. */
export class ObjectStreamException extends IOException {
  declare private readonly isObjectStreamException: never;

  static {
    declareClass(this, 'java.io.ObjectStreamException');
  }
}
