import { declareClass } from '../lang/support/classes/classInfo';
import { ObjectStreamException } from './ObjectStreamException';

/** Serialized data contradicts itself. */
export class StreamCorruptedException extends ObjectStreamException {
  declare private readonly isStreamCorruptedException: never;

  static {
    declareClass(this, 'java.io.StreamCorruptedException');
  }
}
