import { Exception } from '../../lang/Exception';
import { declareClass } from '../../lang/support/classes/classInfo';

/** Data is not in the format that was expected. */
export class DataFormatException extends Exception {
  declare private readonly isDataFormatException: never;

  static {
    declareClass(this, 'java.util.zip.DataFormatException');
  }
}
