import { Error } from '../../lang/Error';
import { declareClass } from '../../lang/support/classes/classInfo';

/** The loop of an encoder or a decoder threw. */
export class CoderMalfunctionError extends Error {
  declare private readonly isCoderMalfunctionError: never;

  static {
    declareClass(this, 'java.nio.charset.CoderMalfunctionError');
  }
}
