import { badArgumentIndex } from '../../../internal/messages/format';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { IllegalFormatException } from '../../IllegalFormatException';

/** An argument index is zero or too large. Java throws this class but does not make it public. */
export class IllegalFormatArgumentIndexException extends IllegalFormatException {
  static {
    declareClass(this, 'java.util.IllegalFormatArgumentIndexException');
  }

  constructor(index: number) {
    super(badArgumentIndex(index));
  }
}
