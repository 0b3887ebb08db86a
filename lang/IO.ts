import { declareClass } from './support/classes/classInfo';
import { textOf } from './support/text/valueText';
import { System } from './System';

/** Lines of text on standard output and input. */
export class IO {
  static {
    declareClass(this, 'java.lang.IO');
  }

  private constructor() {}

  static println(value?: unknown): void {
    if (arguments.length) System.out.println(textOf(value));
    else System.out.println();
  }

  static print(value: unknown): void {
    System.out.print(textOf(value));
    System.out.flush();
  }
}
