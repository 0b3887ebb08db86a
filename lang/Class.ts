import { cannotCastTo, onlyEmptyConstructors } from '../internal/messages/classes';
import type { InputStream } from '../io/InputStream';
import { ClassCastException } from './ClassCastException';
import { ClassLoader } from './ClassLoader';
import { InstantiationException } from './InstantiationException';
import { NoSuchMethodException } from './NoSuchMethodException';
import { Constructor } from './reflect/Constructor';
import { badArgument, stringArg } from './support/arguments/arguments';
import { arrayOf, classOf } from './support/classes/arrays';
import { declareClass, type ClassInfo } from './support/classes/classInfo';
import { ClassName } from './support/classes/ClassName';
import { identityHash } from './support/classes/identityHash';
import { interfacesOf, isInterface } from './support/classes/interfaces';
import { assertions, construct, findClass, namedClasses, resources, type Resource } from './support/classes/registry';
import { arrayType, classFor, componentOf, isSubtype, superclassOf } from './support/classes/types';
import { UnsupportedOperationException } from './UnsupportedOperationException';

function classArg(value: unknown, method: string): Class {
  if (!(value instanceof ClassName)) throw badArgument(value, method, 'a Class');
  return value as Class;
}

/** What follows the last dollar sign of a nested class's name, where a local class starts with digits. */
const nestedPart = (name: string): string | undefined => /[^.$]\$([^.$]+)$/.exec(name)?.[1];

/**
 * A Java class, interface, array type or primitive type: its names and its place in the hierarchy. Of its members,
 * only a constructor with no parameters can be found.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export class Class<T = any> extends ClassName {
  static {
    declareClass(this, 'java.lang.Class', 'java.io.Serializable', 'java.lang.reflect.Type');
    ClassName.made = this as unknown as typeof ClassName;
    for (const type of ClassName.byName.values()) Object.setPrototypeOf(type, this.prototype);
  }

  static forName(name: string): Class;
  static forName(name: string, initializes: boolean, from: ClassLoader | null): Class;
  static forName(name: string, initializes = true): Class {
    const found = findClass(stringArg(name, 'Class.forName'));
    if (initializes) (found.source as { $initialize?(): void } | undefined)?.$initialize?.();
    return found;
  }

  override getSimpleName(): string {
    const component = componentOf(this);
    if (component) return `${component.getSimpleName()}[]`;
    return nestedPart(this.getName())?.replace(/^\d+/, '') ?? this.getName().replace(/.*\./, '');
  }

  getTypeName(): string {
    const component = componentOf(this);
    return component ? `${component.getTypeName()}[]` : this.getName();
  }

  /** Null for a class that is local or anonymous, or inside one. */
  getCanonicalName(): string | null {
    return /\$\d|\$\$Lambda/.test(this.getName()) ? null : this.getTypeName().replace(/([^.$])\$(?=[^.$])/g, '$1.');
  }

  getPackageName(): string {
    if (this.isPrimitive()) return 'java.lang';
    return componentOf(this)?.getPackageName() ?? this.getName().replace(/\.?[^.]*$/, '');
  }

  isArray(): boolean {
    return componentOf(this) !== null;
  }

  isInterface(): boolean {
    return this.source !== undefined && isInterface(this.source);
  }

  isEnum(): boolean {
    return this.getSuperclass()?.getName() === 'java.lang.Enum';
  }

  isRecord(): boolean {
    return this.getSuperclass()?.getName() === 'java.lang.Record';
  }

  isAnonymousClass(): boolean {
    return /^\d+$/.test(nestedPart(this.getName()) ?? '');
  }

  isLocalClass(): boolean {
    return !this.isArray() && /^\d+\D/.test(nestedPart(this.getName()) ?? '');
  }

  isMemberClass(): boolean {
    return !this.isArray() && /^\D/.test(nestedPart(this.getName()) ?? '');
  }

  getComponentType(): Class | null {
    return componentOf(this);
  }

  componentType(): Class | null {
    return componentOf(this);
  }

  arrayType(): Class {
    return arrayType(this);
  }

  getSuperclass(): Class | null {
    return superclassOf(this);
  }

  /** Exact for a transpiled class. One of the library's lists only those of its interfaces that have methods. */
  getInterfaces(): Class[] {
    return arrayOf(Class as unknown as ClassInfo, (this.source ? interfacesOf(this.source) : []).map(classFor));
  }

  getEnumConstants(): T[] | null {
    return this.isEnum() ? arrayOf(this, (this.source as unknown as { values(): T[] }).values()) : null;
  }

  override isInstance(value: unknown): boolean {
    return value != null && !this.isPrimitive() && (isSubtype(classOf(value), this) || super.isInstance(value));
  }

  isAssignableFrom(other: Class): boolean {
    return isSubtype(classArg(other, 'Class.isAssignableFrom'), this);
  }

  cast(value: unknown): T {
    if (value == null || this.isInstance(value)) return value as T;
    throw new ClassCastException(cannotCastTo(classOf(value).getName(), this.getName()));
  }

  asSubclass<U>(parent: Class<U>): Class<U> {
    if (!classArg(parent, 'Class.asSubclass').isAssignableFrom(this)) throw new ClassCastException(this.toString());
    return this as Class as Class<U>;
  }

  getConstructor(...parameterTypes: Class[]): Constructor<T> {
    return this.findConstructor(parameterTypes, /public/);
  }

  getDeclaredConstructor(...parameterTypes: Class[]): Constructor<T> {
    return this.findConstructor(parameterTypes, /public|declared|abstract/);
  }

  newInstance(): T {
    if (!/public|declared/.test(namedClasses.get(this.getName())?.[1] ?? '')) {
      throw new InstantiationException(this.getName());
    }
    return construct(this);
  }

  /** Null for the JDK's classes, as in Java. */
  getClassLoader(): ClassLoader | null {
    return /^(\[*L)?java\./.test(this.getName()) || this.isPrimitive() ? null : ClassLoader.getSystemClassLoader();
  }

  /** A name is taken from this class's package, unless it starts with a slash. */
  getResource(name: string): Resource | null {
    const folder = this.getPackageName().replaceAll('.', '/');
    const isAbsolute = stringArg(name, 'Class.getResource').startsWith('/');
    return resources.get(isAbsolute ? name.slice(1) : folder ? `${folder}/${name}` : name)?.[0] ?? null;
  }

  getResourceAsStream(name: string): InputStream | null {
    return this.getResource(name)?.openStream() ?? null;
  }

  desiredAssertionStatus(): boolean {
    return assertions.areEnabled;
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  hashCode(): number {
    return identityHash(this);
  }

  override toString(): string {
    return this.isInterface() ? `interface ${this.getName()}` : super.toString();
  }

  private findConstructor(parameterTypes: Class[], wanted: RegExp): Constructor<T> {
    if (parameterTypes.length) throw new UnsupportedOperationException(onlyEmptyConstructors);
    if (!wanted.test(namedClasses.get(this.getName())?.[1] ?? '')) {
      throw new NoSuchMethodException(`${this.getName()}.<init>()`);
    }
    return new Constructor(this);
  }
}
