import { emptyKey } from '../internal/messages/arguments';
import { nullableStringArg, stringArg } from './support/arguments/arguments';
import { declareClass } from './support/classes/classInfo';
import { properties } from './support/boxes/properties';
import { IllegalArgumentException } from './support/classes/throwables';

function keyArg(key: unknown, method: string): string {
  if (key === '') throw new IllegalArgumentException(emptyKey);
  return stringArg(key, method);
}

/** The system properties, which `Long.getLong` and its like read. There are none until the program sets some. */
export class System {
  static {
    declareClass(this, 'java.lang.System');
  }

  private constructor() {}

  static getProperty(key: string): string | null;
  static getProperty(key: string, fallback: string): string;
  static getProperty(key: string, fallback: string | null): string | null;
  static getProperty(key: string, fallback?: string | null): string | null {
    const method = 'System.getProperty';
    const otherwise = nullableStringArg(fallback, method);
    return properties.get(keyArg(key, method)) ?? otherwise;
  }

  /** Returns the value it replaces. */
  static setProperty(key: string, value: string): string | null {
    const method = 'System.setProperty';
    const previous = properties.get(keyArg(key, method)) ?? null;
    properties.set(key, stringArg(value, method));
    return previous;
  }

  /** Returns the value it removes. */
  static clearProperty(key: string): string | null {
    const previous = properties.get(keyArg(key, 'System.clearProperty')) ?? null;
    properties.delete(key);
    return previous;
  }
}
