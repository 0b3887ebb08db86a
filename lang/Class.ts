import { classNameOf, classNamesOf, declareClass, simpleNameOf, type ClassInfo } from './support/classes/classInfo';

const classesByName = new Map<string, Class>();

/** Names a Java class or primitive type. There is no reflection; `getClass()` and `TYPE` give instances. */
export class Class {
  static {
    declareClass(this, 'java.lang.Class');
  }

  private constructor(
    private readonly javaName: string,
    private readonly primitive: boolean,
  ) {}

  /** @internal One object for each name, so that classes compare with `===`. */
  static named(javaName: string, primitive = false): Class {
    if (!classesByName.has(javaName)) classesByName.set(javaName, new Class(javaName, primitive));
    return classesByName.get(javaName)!;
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
    return Class.named(classNameOf(this));
  }

  toString(): string {
    return this.primitive ? this.javaName : `class ${this.javaName}`;
  }
}
