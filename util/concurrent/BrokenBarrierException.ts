import { Exception } from '../../lang/Exception';
import { declareClass } from '../../lang/support/classes/classInfo';

/** A barrier that was being waited at has broken. */
export class BrokenBarrierException extends Exception {
  declare private readonly isBrokenBarrierException: never;

  static {
    declareClass(this, 'java.util.concurrent.BrokenBarrierException');
  }
}
