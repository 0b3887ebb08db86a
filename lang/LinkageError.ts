import { Error } from './Error';
import { declareClass } from './support/classes/classInfo';

/** A class or a member that the code needs cannot be had. */
export class LinkageError extends Error {
  declare private readonly isLinkageError: never;

  static {
    declareClass(this, 'java.lang.LinkageError');
  }
}
