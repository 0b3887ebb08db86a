import { intArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { IllegalFormatException } from './IllegalFormatException';

/** A width is too large, or its conversion takes none. */
export class IllegalFormatWidthException extends IllegalFormatException {
  static {
    declareClass(this, 'java.util.IllegalFormatWidthException');
  }

  private readonly width: number;

  constructor(width: number) {
    super(`${intArg(width, 'new IllegalFormatWidthException')}`);
    this.width = intArg(width, 'new IllegalFormatWidthException');
  }

  getWidth(): number {
    return this.width;
  }
}
