import { wrongArgumentClass } from '../internal/messages/format';
import type { Class } from '../lang/Class';
import { badArgument, charArg } from '../lang/support/arguments/arguments';
import { declareClass, isInstanceOf } from '../lang/support/classes/classInfo';
import { IllegalFormatException } from './IllegalFormatException';

/** An argument's class does not suit its conversion. */
export class IllegalFormatConversionException extends IllegalFormatException {
  static {
    declareClass(this, 'java.util.IllegalFormatConversionException');
  }

  private readonly conversion: string;
  private readonly argumentClass: Class;

  constructor(conversion: string, argumentClass: Class) {
    const method = 'new IllegalFormatConversionException';
    const letter = charArg(conversion, method);
    if (!isInstanceOf(argumentClass, 'java.lang.Class')) throw badArgument(argumentClass, method, 'a Class');
    super(wrongArgumentClass(letter, argumentClass.getName()));
    this.conversion = letter;
    this.argumentClass = argumentClass;
  }

  getConversion(): string {
    return this.conversion;
  }

  getArgumentClass(): Class {
    return this.argumentClass;
  }
}
