import { RuntimeException } from './RuntimeException';
import { declareClass } from './support/classes/classInfo';

/** No case of an exhaustive switch matched, or an accessor failed during a match. */
export class MatchException extends RuntimeException {
  declare private readonly isMatchException: never;

  static {
    declareClass(this, 'java.lang.MatchException');
  }
}
