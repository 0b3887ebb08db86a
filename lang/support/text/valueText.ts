// The text that `String.valueOf`, `StringBuilder.append` and `%s` give for a value.
import { doubleToString, floatToString } from '../../../internal/floatText';
import { badArgument, doubleArg, floatArg, isLongNumber, longArg } from '../arguments/arguments';
import { isArray } from '../arguments/arrayArguments';
import { classOf, knownComponentOf } from '../classes/arrays';
import { identityHash } from '../classes/identityHash';
import { viewOf } from '../classes/values';
import { sliceOfUnits } from './codePoints';
import { arrayUnitsArg, isCharArray } from '../arguments/textArguments';

/** A number is a `long` if it can be one, and otherwise a `double`. */
export function textOfObject(value: unknown, method: string): string {
  if (typeof value === 'string') return value;
  if (value == null) return 'null';
  if (Number.isSafeInteger(value)) return `${value}`;
  if (typeof value === 'bigint' || isLongNumber(value)) return `${longArg(value, method)}`;
  if (typeof value === 'number') return doubleToString(value);
  if (isArray(value) && knownComponentOf(value) && viewOf(value) === value) return identityText(value);
  if (typeof value.toString !== 'function') throw badArgument(value, method, 'a value with toString');
  return `${viewOf(value)!.toString() ?? null}`;
}

/** `String.valueOf(Object)`. */
export const textOf = (value: unknown): string => textOfObject(value, 'toString');

const identityText = (array: object): string => `${classOf(array).getName()}@${identityHash(array).toString(16)}`;

/** An array is a `char[]`, unless it is known to be of another type. */
export function textOfValue(value: unknown, method: string): string {
  if (typeof value !== 'object' || !isCharArray(value)) return textOfObject(value, method);
  if ((knownComponentOf(value)?.getName() ?? 'char') !== 'char') return identityText(value);
  return sliceOfUnits(arrayUnitsArg(value, method), 0, value.length);
}

export const textOfDouble = (value: unknown, method: string): string => doubleToString(doubleArg(value, method));

export const textOfFloat = (value: unknown, method: string): string => floatToString(floatArg(value, method));
