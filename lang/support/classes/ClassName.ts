import type { Class } from '../../Class';
import { classNameOf, classNamesOf, declareClass, simpleNameOf, type ClassInfo } from './classInfo';

/**
 * The part of Class that every object needs for `getClass()`. The rest would weigh on the smallest bundles, so
 * `lang/Class` adds it when a program imports that.
 */
export class ClassName {
  static {
    declareClass(this, 'java.lang.Class');
  }

  /** @internal */
  static readonly byName = new Map<string, ClassName>();
  /** @internal What `named` constructs. */
  static made: typeof ClassName = this;

  /** @internal The JavaScript class, once one has been seen under this name. */
  declare source: ClassInfo | undefined;

  declare private readonly javaName: string;
  declare private readonly primitive: boolean;

  protected constructor(javaName: string, primitive: boolean) {
    this.javaName = javaName;
    this.primitive = primitive;
  }

  /** @internal One object for each name, so that classes compare with `===`. */
  static named(javaName: string, primitive = false): Class {
    const { byName } = ClassName;
    return (byName.get(javaName) ??
      byName.set(javaName, new ClassName.made(javaName, primitive)).get(javaName)) as Class;
  }

  /** @internal The class of an object that is no array. */
  static ofInstance(value: object): Class {
    const type = ClassName.named(classNameOf(value));
    type.source ??= value.constructor;
    return type;
  }

  getName(): string {
    return this.javaName;
  }

  getSimpleName(): string {
    return simpleNameOf(this.javaName);
  }

  isPrimitive(): boolean {
    return this.primitive;
  }

  isInstance(value: unknown): boolean {
    if (value == null) return false;
    const interfaces = (value.constructor as ClassInfo | undefined)?.__interfaces ?? [];
    return [classNameOf(value), ...classNamesOf(value), ...interfaces].includes(this.javaName);
  }

  getClass(): Class {
    return ClassName.named('java.lang.Class');
  }

  toString(): string {
    return this.primitive ? this.javaName : `class ${this.javaName}`;
  }
}
