import { InputStreamReader } from '../io/InputStreamReader';
import { IOError } from '../io/IOError';
import { IOException } from '../io/IOException';
import { ReadAhead } from '../io/support/streams/ReadAhead';
import { nullableStringArg } from './support/arguments/arguments';
import { declareClass } from './support/classes/classInfo';
import { textOf } from './support/text/valueText';
import { System } from './System';

let input: ReadAhead | undefined;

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

  /** Prints the prompt, and reads a line from `System.in` as UTF-8. Null at the end of the input. */
  static readln(prompt?: string | null): string | null {
    if (arguments.length) IO.print(nullableStringArg(prompt, 'IO.readln'));
    try {
      return (input ??= new ReadAhead(new InputStreamReader(System.in), 8192)).line();
    } catch (error) {
      throw error instanceof IOException ? new IOError(error) : error;
    }
  }
}
