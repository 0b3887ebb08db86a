import { declareClass } from '../lang/support/classes/classInfo';
import { IOException } from './IOException';

/** A file could not be opened. javalib has no files, so only a program's own code throws it. */
export class FileNotFoundException extends IOException {
  declare private readonly isFileNotFoundException: never;

  static {
    declareClass(this, 'java.io.FileNotFoundException');
  }
}
