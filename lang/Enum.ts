import { noEnumConstant } from '../internal/messages/arguments';
import type { Class } from './Class';
import { ClassCastException } from './ClassCastException';
import { stringArg } from './support/arguments/arguments';
import { classNameOf, COMPARABLE, declareClass, isInstanceOf, SERIALIZABLE } from './support/classes/classInfo';
import { notComparable } from './support/classes/comparison';
import { JavaObject } from './support/classes/JavaObject';
import { IllegalArgumentException } from './support/classes/throwables';

const NAME = 'java.lang.Enum';

/** The parent of the library's enums. */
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
    if (!isInstanceOf(other, NAME)) throw notComparable(other, NAME);
    if (classNameOf(other) !== classNameOf(this)) throw new ClassCastException();
    return this.position - other.ordinal();
  }

  /** The same constant from another copy of javalib is equal too. */
  override equals(other: unknown): boolean {
    return other != null && classNameOf(other) === classNameOf(this) && (other as Enum).ordinal() === this.position;
  }

  /** Java's is arbitrary and differs from run to run. */
  override hashCode(): number {
    return this.position;
  }

  getDeclaringClass(): Class {
    return this.getClass();
  }

  override toString(): string {
    return this.constantName;
  }

  toJSON(): string {
    return this.constantName;
  }
}
