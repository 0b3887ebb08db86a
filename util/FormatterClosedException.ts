import { IllegalStateException } from '../lang/IllegalStateException';
import { declareClass } from '../lang/support/classes/classInfo';

/** A Formatter is used after `close`. */
export class FormatterClosedException extends IllegalStateException {
  declare private readonly isFormatterClosedException: never;

  static {
    declareClass(this, 'java.util.FormatterClosedException');
  }

  constructor() {
    super();
  }
}
