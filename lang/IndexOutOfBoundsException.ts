import { RuntimeException } from './RuntimeException';
import { longArg } from './support/arguments/arguments';
import { declareClass } from './support/classes/classInfo';
import { indexMessage } from './support/arguments/indexMessage';

/** An index or a range lies outside its sequence. */
export class IndexOutOfBoundsException extends RuntimeException {
  declare private readonly isIndexOutOfBoundsException: never;

  static {
    declareClass(this, 'java.lang.IndexOutOfBoundsException');
  }

  constructor(messageOrIndex?: string | number | bigint | null) {
    super(indexMessage('Index', messageOrIndex, longArg, `new ${new.target.name}`));
  }
}
