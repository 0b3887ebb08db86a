import { Error } from '../lang/Error';
import { declareClass } from '../lang/support/classes/classInfo';

/** A service provider could not be loaded. */
export class ServiceConfigurationError extends Error {
  declare private readonly isServiceConfigurationError: never;

  static {
    declareClass(this, 'java.util.ServiceConfigurationError');
  }
}
