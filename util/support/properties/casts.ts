import { cannotCast } from '../../../internal/messages/arguments';
import { ClassCastException } from '../../../lang/ClassCastException';
import { classOf } from '../../../lang/support/classes/arrays';

export const failedCast = (value: NonNullable<unknown>, javaName: string): Error =>
  new ClassCastException(cannotCast(classOf(value).getName(), javaName));

/** Java's `(String) value`, for a value that is not null. */
export function castToString(value: unknown): string {
  if (typeof value !== 'string') throw failedCast(value!, 'java.lang.String');
  return value;
}
