import { RuntimeException } from '../lang/RuntimeException';
import { nullableStringArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';

/** A resource has no entry for a key. */
export class MissingResourceException extends RuntimeException {
  static {
    declareClass(this, 'java.util.MissingResourceException');
  }

  private readonly className: string | null;
  private readonly key: string | null;

  constructor(message: string | null, className: string | null, key: string | null) {
    super(message);
    this.className = nullableStringArg(className, 'new MissingResourceException');
    this.key = nullableStringArg(key, 'new MissingResourceException');
  }

  getClassName(): string | null {
    return this.className;
  }

  getKey(): string | null {
    return this.key;
  }
}
