// What every format does alike.
import { parseObjectFailed } from '../../../internal/messages/numberFormat';
import { badArgument, stringArg } from '../../../lang/support/arguments/arguments';
import { isInstanceOf } from '../../../lang/support/classes/classInfo';
import { ParseException } from '../../ParseException';
import { ParsePosition } from '../../ParsePosition';

export const isNumber = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint' || isInstanceOf(value, 'java.lang.Number');

/** Checks for an instance of a class of `java.text`. */
export function textArg<T>(value: T, className: string, method: string): NonNullable<T> {
  if (!isInstanceOf(value, `java.text.${className}`)) throw badArgument(value, method, `a ${className}`);
  return value!;
}

/** Reads from the start of a text, and throws if `parse` gets nowhere. */
export function parseOrThrow<T>(
  text: string,
  parse: (position: ParsePosition) => T,
  message = parseObjectFailed,
): NonNullable<T> {
  stringArg(text, 'Format.parse');
  const position = new ParsePosition(0);
  const value = parse(position);
  if (position.getIndex() === 0) throw new ParseException(message, position.getErrorIndex());
  return value!;
}

/**
 * Puts a class between another and that one's superclass. DecimalFormat is defined without Format and NumberFormat,
 * which bring StringBuffer and every kind of format along; each takes its place above it once a program loads it.
 */
export function insertSuperclass(type: { prototype: object }, superclass: { prototype: object }): void {
  Object.setPrototypeOf(type, superclass);
  Object.setPrototypeOf(type.prototype, superclass.prototype);
}
