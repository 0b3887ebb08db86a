import { cannotCast } from '../../internal/messages/arguments';
import { Class } from '../../lang/Class';
import { ClassCastException } from '../../lang/ClassCastException';
import { UNBOX } from '../../lang/support/arguments/arguments';
import { isArray } from '../../lang/support/arguments/arrayArguments';
import { classOf, isForeign, knownComponentOf } from '../../lang/support/classes/arrays';
import type { ClassInfo } from '../../lang/support/classes/classInfo';
import { functionalMethodOf, implementsInterface, isInterface, lambda } from '../../lang/support/classes/interfaces';
import { classFor as classForType, componentOf, isSubtype, type Type } from '../../lang/support/classes/types';
import type { TypeOf, Value } from './value';

const TYPEOF_PRIMITIVE: Readonly<Record<string, string>> = { boolean: 'boolean', char: 'string', long: 'bigint' };

/** A class literal. */
export const classFor = (type: Type): Class => (type instanceof Class ? type : classForType(type));

export function isInstance(value: unknown, type: Type): boolean {
  if (value == null) return false;
  if (type === String) return typeof value === 'string';
  if (type instanceof Class) return isSubtype(classOf(value), type);
  if (typeof value === 'function') return type === Object || functionalMethodOf(type as ClassInfo) !== undefined;
  return type === Object || value instanceof (type as Value);
}

/** Whether an argument selects the overload that has a parameter of this type. */
export function isArgumentOf(value: unknown, type: Type): boolean {
  if (typeof type === 'string') {
    return typeof value === (TYPEOF_PRIMITIVE[type] ?? 'number') && (type !== 'char' || (value as string).length === 1);
  }
  return value == null || isInstance(value, type) || (type instanceof Class && isUntypedArray(value));
}

const isUntypedArray = (value: unknown): boolean => isArray(value) && !knownComponentOf(value);

/** What JavaScript code passes has no Java class, so it is taken for what it is used as. */
function adopt(value: NonNullable<unknown>, type: Type): unknown {
  if (type instanceof Class) return componentOf(type) && isUntypedArray(value) ? value : undefined;
  const target = type as ClassInfo & { valueOf(value: unknown): unknown };
  if (typeof value === 'function') return functionalMethodOf(target) ? lambda(target, value) : undefined;
  if (typeof value === 'object') return isInterface(target) && isForeign(value) ? value : undefined;
  const isBox = typeof value !== 'string' && UNBOX in (target.prototype as object);
  return isBox ? target.valueOf(value) : undefined;
}

function checkCast(value: unknown, type: Type): unknown {
  if (value == null) return value;
  // With a type that varies, `instanceof` takes several steps to arrive at this test.
  if (isInterface(type as ClassInfo) && implementsInterface(value, (type as ClassInfo).__class!)) return value;
  if (typeof value !== 'function' && isInstance(value, type)) return value;
  const adopted = adopt(value, type);
  if (adopted !== undefined) return adopted;
  throw new ClassCastException(cannotCast(classOf(value).getName(), classFor(type).getName()));
}

/** The first test is for a class that tsc knows nothing of. */
type InstanceOf<C> = 0 extends 1 & C
  ? Value
  : C extends StringConstructor
    ? string
    : C extends TypeOf<infer T>
      ? T
      : Value;

export function cast<C extends Type>(value: unknown, type: C): InstanceOf<C>;
export function cast(value: unknown, type: Type): unknown {
  // Most casts are to the value's own class. This much is short enough for the engine always to inline.
  return (value as Value)?.constructor === type ? value : checkCast(value, type);
}
