import { indexOutOfRange, isIndex } from '../internal/messages/arguments';
import { RuntimeException } from './RuntimeException';
import { declareClass } from './support/classInfo';

/** An index or a range lies outside its sequence. */
export class IndexOutOfBoundsException extends RuntimeException {
  declare private readonly isIndexOutOfBoundsException: never;

  static {
    declareClass(this, 'java.lang.IndexOutOfBoundsException');
  }

  constructor(messageOrIndex?: string | number | bigint | null) {
    super(isIndex(messageOrIndex) ? indexOutOfRange('Index', messageOrIndex) : messageOrIndex);
  }
}
