import { notAnArray, wrongArgument, wrongElement } from '../../internal/messages/classes';
import { ArrayIndexOutOfBoundsException } from '../ArrayIndexOutOfBoundsException';
import { Boolean as JavaBoolean } from '../Boolean';
import { Byte } from '../Byte';
import { Character } from '../Character';
import type { Class } from '../Class';
import { Double } from '../Double';
import { Float } from '../Float';
import { Integer } from '../Integer';
import { Long } from '../Long';
import { Short } from '../Short';
import { badArgument, floatArg, intArg, unbox } from '../support/arguments/arguments';
import { isArray } from '../support/arguments/arrayArguments';
import { canStore, newArray, newNestedArray, primitiveOf, type JavaArray } from '../support/classes/arrays';
import { classNameOf, declareClass } from '../support/classes/classInfo';
import { IllegalArgumentException } from '../support/classes/throwables';
import { arrayType, type Primitive } from '../support/classes/types';

/** For each primitive type, the boxes whose values widen to it. */
const WIDENS_FROM: Readonly<Record<Primitive, RegExp>> = {
  boolean: /Boolean/,
  char: /Character/,
  byte: /Byte/,
  short: /Byte|Short/,
  int: /Byte|Short|Character|Integer/,
  long: /Byte|Short|Character|Integer|Long/,
  float: /Byte|Short|Character|Integer|Long|Float/,
  double: /Byte|Short|Character|Integer|Long|Float|Double/,
};

function arrayArg(value: unknown, method: string): JavaArray {
  if (value == null) throw badArgument(value, method, 'an array');
  if (!isArray(value)) throw new IllegalArgumentException(notAnArray);
  return value as JavaArray;
}

function indexArg(index: number, array: JavaArray, method: string): number {
  if (intArg(index, method) < 0 || index >= array.length) throw new ArrayIndexOutOfBoundsException(null);
  return index;
}

function boxed(element: unknown, type: Primitive): unknown {
  if (type === 'char') return Character.valueOf(typeof element === 'string' ? element : String.fromCharCode(element as number));
  const box = { boolean: JavaBoolean, byte: Byte, short: Short, int: Integer, long: Long, float: Float, double: Double };
  return (box[type] as { valueOf(value: unknown): unknown }).valueOf(element);
}

function widened(value: unknown, type: Primitive, array: JavaArray): unknown {
  const name = value == null ? '' : classNameOf(value);
  if (!name.startsWith('java.lang.') || !WIDENS_FROM[type].test(name)) {
    throw new IllegalArgumentException(value == null ? null : wrongArgument);
  }
  const primitive = unbox(value);
  if (type === 'boolean' || (type === 'char' && globalThis.Array.isArray(array))) return primitive;
  const number = typeof primitive === 'string' ? primitive.charCodeAt(0) : (primitive as number | bigint);
  return type === 'long' ? BigInt(number) : type === 'float' ? floatArg(number, 'Array.set') : Number(number);
}

/** Makes and reads arrays whose type is known only at run time. */
export class Array {
  static {
    declareClass(this, 'java.lang.reflect.Array');
  }

  private constructor() {}

  static newInstance(componentType: Class, ...lengths: number[]): unknown {
    const method = 'Array.newInstance';
    if (componentType == null) throw badArgument(componentType, method, 'a Class');
    if (componentType.getName() === 'void' || !lengths.length) throw new IllegalArgumentException();
    const component = lengths.slice(1).reduce((type) => arrayType(type), componentType);
    return newNestedArray(newArray, component, lengths.map((length) => intArg(length, method)));
  }

  static getLength(array: unknown): number {
    return arrayArg(array, 'Array.getLength').length;
  }

  static get(array: unknown, index: number): unknown {
    const source = arrayArg(array, 'Array.get');
    const [element, type] = [source[indexArg(index, source, 'Array.get')], primitiveOf(source)];
    return type ? boxed(element, type) : element;
  }

  static set(array: unknown, index: number, value: unknown): void {
    const target = arrayArg(array, 'Array.set');
    const [at, type] = [indexArg(index, target, 'Array.set'), primitiveOf(target)];
    if (!type && !canStore(target, value)) throw new IllegalArgumentException(wrongElement);
    target[at] = type ? widened(value, type, target) : value;
  }
}
