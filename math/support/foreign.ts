import { badArgument } from '../../lang/support/arguments/arguments';
import { isInstanceOf, simpleNameOf } from '../../lang/support/classes/classInfo';

/**
 * The text of a value that belongs to another copy of javalib, such as the one in `javalib/jsweet`. Text is the one
 * form that every version reads without loss. Any other value is a bad argument.
 */
export function foreignText(value: unknown, javaName: string, method: string): string {
  if (!isInstanceOf(value, javaName)) throw badArgument(value, method, `a ${simpleNameOf(javaName)}`);
  return `${value}`;
}
