import { typeNotPresent } from '../internal/messages/utilities';
import { RuntimeException } from './RuntimeException';
import { nullableStringArg } from './support/arguments/arguments';
import { declareClass } from './support/classes/classInfo';

/** No type has the name that was asked for. */
export class TypeNotPresentException extends RuntimeException {
  static {
    declareClass(this, 'java.lang.TypeNotPresentException');
  }

  constructor(
    private readonly missingType: string | null,
    cause: Error | null,
  ) {
    super(typeNotPresent(nullableStringArg(missingType, 'new TypeNotPresentException')), cause);
  }

  typeName(): string | null {
    return this.missingType;
  }
}
