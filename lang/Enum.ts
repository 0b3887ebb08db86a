import { noEnumConstant } from '../internal/messages/arguments';
import type { Class } from './Class';
import { ClassCastException } from './ClassCastException';
import { stringArg } from './support/arguments/arguments';
import {
  classNameOf,
  COMPARABLE,
  declareClass,
  isInstanceOf,
  nameOfClass,
  SERIALIZABLE,
  type ClassInfo,
} from './support/classes/classInfo';
import { ClassName } from './support/classes/ClassName';
import { notComparable } from './support/classes/comparison';
import { JavaObject } from './support/classes/JavaObject';
import { IllegalArgumentException } from './support/classes/throwables';

const NAME = 'java.lang.Enum';

/** A constant with a body is of a subclass of its enum. */
function enumOf(constant: object): ClassInfo {
  const parent: ClassInfo = Object.getPrototypeOf(constant.constructor);
  return parent.__class === NAME ? constant.constructor : parent;
}

const enumNameOf = (constant: object): string => nameOfClass(enumOf(constant));

/** The parent of every enum. */
export abstract class Enum extends JavaObject {
  static {
    declareClass(this, NAME, COMPARABLE, SERIALIZABLE);
  }

  protected constructor(
    private readonly constantName: string,
    private readonly position: number,
  ) {
    super();
  }

  /** @internal Serves each enum's `valueOf`. `enumName` is the class's name as Java source spells it. */
  static find<T extends Enum>(constants: readonly T[], name: unknown, enumName: string): T {
    const wanted = stringArg(name, `${enumName}.valueOf`);
    const constant = constants.find((each) => each.constantName === wanted);
    if (!constant) throw new IllegalArgumentException(noEnumConstant(enumName, wanted));
    return constant;
  }

  name(): string {
    return this.constantName;
  }

  ordinal(): number {
    return this.position;
  }

  compareTo(other: this): number {
    if (other?.constructor !== this.constructor) {
      if (!isInstanceOf(other, NAME)) throw notComparable(other, NAME);
      if (enumNameOf(other) !== enumNameOf(this)) throw new ClassCastException();
    }
    return this.position - other.position;
  }

  /** The same constant from another copy of javalib is equal too. */
  override equals(other: unknown): boolean {
    return this === other || ((other as Enum)?.position === this.position && classNameOf(other!) === classNameOf(this));
  }

  /** Java's is arbitrary and differs from run to run. */
  override hashCode(): number {
    return this.position;
  }

  getDeclaringClass(): Class {
    return ClassName.ofInstance(enumOf(this).prototype as object);
  }

  override toString(): string {
    return this.constantName;
  }

  toJSON(): string {
    return this.constantName;
  }
}
