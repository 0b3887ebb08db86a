import { declareClass } from '../lang/support/classes/classInfo';
import { IOException } from './IOException';

/** A transfer was interrupted. */
export class InterruptedIOException extends IOException {
  static {
    declareClass(this, 'java.io.InterruptedIOException');
  }

  bytesTransferred = 0;
}
