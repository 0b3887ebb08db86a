import { couldNotInitialize, earlierFailure } from '../../internal/messages/classes';
import { Error as JavaError } from '../../lang/Error';
import { ExceptionInInitializerError } from '../../lang/ExceptionInInitializerError';
import { NoClassDefFoundError } from '../../lang/NoClassDefFoundError';
import { defineHidden, nameOfClass, type ClassInfo } from '../../lang/support/classes/classInfo';
import { caught } from '../../lang/support/classes/engineErrors';
import { Throwable } from '../../lang/Throwable';

/** V8 turns an object whose accessors become values into a slow dictionary, and back again if it serves as a prototype. */
function restoreSpeed(type: ClassInfo): void {
  const heir: ClassInfo = Object.create(type);
  for (let reads = 0; reads < 10; reads++) void heir.prototype;
}

/**
 * Gives a class static fields that run its initializers on first use, as `$initialize` does for its methods and
 * constructors. Afterwards the fields are plain properties.
 */
export function defineStatics(type: ClassInfo, values: Record<string, unknown>, initializers: () => void): void {
  let state: 'new' | 'started' | 'failed' = 'new';
  let failure = '';

  function initialize(): ClassInfo {
    if (state === 'failed') {
      const error = new NoClassDefFoundError(couldNotInitialize(nameOfClass(type)));
      throw error.initCause(new ExceptionInInitializerError(earlierFailure(failure)));
    }
    if (state === 'started') return type;
    state = 'started';
    try {
      initializers();
    } catch (thrown) {
      state = 'failed';
      const error = caught(thrown);
      failure = String(error);
      throw error instanceof Throwable && !(error instanceof JavaError)
        ? new ExceptionInInitializerError(error)
        : error;
    }
    for (const [name, value] of Object.entries(values)) Object.defineProperty(type, name, { value, writable: true });
    defineHidden(type, '$initialize', () => type);
    restoreSpeed(type);
    return type;
  }

  defineHidden(type, '$initialize', initialize);
  for (const name of Object.keys(values)) {
    Object.defineProperty(type, name, {
      configurable: true,
      get: () => (initialize(), values[name]),
      // Initializing can turn this accessor into a value.
      set(value) {
        const isUnderWay = state === 'started';
        initialize();
        (isUnderWay ? values : (type as unknown as typeof values))[name] = value;
      },
    });
  }
}

/**
 * Java can assign fields before `super()`, where JavaScript has no object yet. They wait on the prototype, for a
 * method that the superclass's constructor may call, until the function that this returns moves them to the object.
 */
export function exposeEarly(type: ClassInfo, fields: Record<string, unknown>): (object: object) => void {
  const prototype = type.prototype as typeof fields;
  const previous = Object.keys(fields).map((name) => [name, prototype[name]] as const);
  Object.assign(prototype, fields);
  return (object) => {
    for (const [name, value] of previous) {
      if (!Object.hasOwn(object, name)) (object as typeof fields)[name] = fields[name];
      prototype[name] = value;
    }
  };
}
