// Object's methods, for a receiver that may be a string, an array or an object from JavaScript.
import { noEnumConstant } from '../../internal/messages/arguments';
import { notAnEnum } from '../../internal/messages/classes';
import type { Class } from '../../lang/Class';
import { Cloneable } from '../../lang/Cloneable';
import { CloneNotSupportedException } from '../../lang/CloneNotSupportedException';
import type { Enum } from '../../lang/Enum';
import { isArray } from '../../lang/support/arguments/arrayArguments';
import { classOf } from '../../lang/support/classes/arrays';
import { shallowCopy } from '../../lang/support/classes/shallowCopy';
import { IllegalArgumentException } from '../../lang/support/classes/throwables';
import type { Type } from '../../lang/support/classes/types';
import { equalsOf, hashOf, viewOf } from '../../lang/support/classes/values';
import { textOf } from '../../lang/support/text/valueText';
import { classFor } from './casts';
import { nonNull } from './language';
import type { Value } from './value';

export const getClass = (value: Value): Class => classFor(classOf(nonNull(value)));

/** Unlike `Objects.equals`, this asks an object even about itself. */
export const equals = (value: Value, other: unknown): boolean =>
  nonNull(value) === other && typeof value.equals === 'function' ? value.equals(other) : equalsOf(value, other);

export const hashCode = (value: unknown): number => hashOf(nonNull(value));

/** `value.toString()`, which may be null. */
export const asString = (value: Value): string =>
  typeof nonNull(value) === 'object' && !isArray(value) ? viewOf(value)!.toString() : textOf(value);

/** Object's own `clone`. */
export function copyFields(value: object): Value {
  if (!(value instanceof Cloneable)) throw new CloneNotSupportedException(classOf(value).getName());
  return shallowCopy(value);
}

export const clone = (value: Value): Value => (typeof value.clone === 'function' ? value.clone() : copyFields(value));

export function recordHash(...hashes: number[]): number {
  let sum = 0;
  for (let index = 0; index < hashes.length; index++) sum = (Math.imul(sum, 31) + hashes[index]) | 0;
  return sum;
}

const constantsByName = new WeakMap<Class, Map<string, Enum>>();

export function enumConstant(enumType: Type, name: string): Value {
  const type = classFor(nonNull(enumType));
  if (!constantsByName.has(type)) {
    const constants: Enum[] | null = type.getEnumConstants();
    if (!constants) throw new IllegalArgumentException(notAnEnum(type.getName()));
    constantsByName.set(type, new Map(constants.map((constant) => [constant.name(), constant])));
  }
  const constant = constantsByName.get(type)!.get(nonNull(name));
  if (!constant) throw new IllegalArgumentException(noEnumConstant(`${type.getCanonicalName()}`, name));
  return constant;
}
