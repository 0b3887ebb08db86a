import { Exception } from '../../lang/Exception';
import { declareClass } from '../../lang/support/classes/classInfo';

/** A task threw. What it threw is the cause. */
export class ExecutionException extends Exception {
  declare private readonly isExecutionException: never;

  static {
    declareClass(this, 'java.util.concurrent.ExecutionException');
  }
}
