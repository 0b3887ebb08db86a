import { notAnArray, notPrimitiveArray, wrongArgument, wrongElement } from '../../internal/messages/classes';
import type { long, LongLike } from '../../internal/types';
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
import {
  badArgument,
  booleanArg,
  byteArg,
  charArg,
  doubleArg,
  floatArg,
  intArg,
  longArg,
  shortArg,
  unbox,
} from '../support/arguments/arguments';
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
  if (type === 'char')
    return Character.valueOf(typeof element === 'string' ? element : String.fromCharCode(element as number));
  const box = {
    boolean: JavaBoolean,
    byte: Byte,
    short: Short,
    int: Integer,
    long: Long,
    float: Float,
    double: Double,
  };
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

function primitiveArrayArg(value: unknown, method: string): [JavaArray, Primitive] {
  const array = arrayArg(value, method);
  const type = primitiveOf(array);
  if (!type) throw new IllegalArgumentException(notPrimitiveArray);
  return [array, type];
}

function readAs(wanted: Primitive, array: unknown, index: number, method: string): unknown {
  const [source, type] = primitiveArrayArg(array, method);
  // A char comes back as it would be kept in a plain array: as a string.
  return widened(boxed(source[indexArg(index, source, method)], type), wanted, []);
}

function writeFrom(box: object, array: unknown, index: number, method: string): void {
  const [target, type] = primitiveArrayArg(array, method);
  target[indexArg(index, target, method)] = widened(box, type, target);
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
    return newNestedArray(
      newArray,
      component,
      lengths.map((length) => intArg(length, method)),
    );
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
    const type = primitiveOf(target);
    if (type && value == null) throw new IllegalArgumentException();
    const at = indexArg(index, target, 'Array.set');
    if (!type && !canStore(target, value)) throw new IllegalArgumentException(wrongElement);
    target[at] = type ? widened(value, type, target) : value;
  }

  static getBoolean(array: unknown, index: number): boolean {
    return readAs('boolean', array, index, 'Array.getBoolean') as boolean;
  }

  static getByte(array: unknown, index: number): number {
    return readAs('byte', array, index, 'Array.getByte') as number;
  }

  static getChar(array: unknown, index: number): string {
    return readAs('char', array, index, 'Array.getChar') as string;
  }

  static getShort(array: unknown, index: number): number {
    return readAs('short', array, index, 'Array.getShort') as number;
  }

  static getInt(array: unknown, index: number): number {
    return readAs('int', array, index, 'Array.getInt') as number;
  }

  static getLong(array: unknown, index: number): long {
    return readAs('long', array, index, 'Array.getLong') as long;
  }

  static getFloat(array: unknown, index: number): number {
    return readAs('float', array, index, 'Array.getFloat') as number;
  }

  static getDouble(array: unknown, index: number): number {
    return readAs('double', array, index, 'Array.getDouble') as number;
  }

  static setBoolean(array: unknown, index: number, value: boolean): void {
    writeFrom(JavaBoolean.valueOf(booleanArg(value, 'Array.setBoolean')), array, index, 'Array.setBoolean');
  }

  static setByte(array: unknown, index: number, value: number): void {
    writeFrom(Byte.valueOf(byteArg(value, 'Array.setByte')), array, index, 'Array.setByte');
  }

  static setChar(array: unknown, index: number, value: string): void {
    writeFrom(Character.valueOf(charArg(value, 'Array.setChar')), array, index, 'Array.setChar');
  }

  static setShort(array: unknown, index: number, value: number): void {
    writeFrom(Short.valueOf(shortArg(value, 'Array.setShort')), array, index, 'Array.setShort');
  }

  static setInt(array: unknown, index: number, value: number): void {
    writeFrom(Integer.valueOf(intArg(value, 'Array.setInt')), array, index, 'Array.setInt');
  }

  static setLong(array: unknown, index: number, value: LongLike): void {
    writeFrom(Long.valueOf(longArg(value, 'Array.setLong')), array, index, 'Array.setLong');
  }

  static setFloat(array: unknown, index: number, value: number): void {
    writeFrom(Float.valueOf(floatArg(value, 'Array.setFloat')), array, index, 'Array.setFloat');
  }

  static setDouble(array: unknown, index: number, value: number): void {
    writeFrom(Double.valueOf(doubleArg(value, 'Array.setDouble')), array, index, 'Array.setDouble');
  }
}
