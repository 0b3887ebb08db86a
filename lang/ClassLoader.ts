import type { InputStream } from '../io/InputStream';
import { Enumeration } from '../util/Enumeration';
import { NoSuchElementException } from '../util/NoSuchElementException';
import type { Class } from './Class';
import { booleanArg, stringArg } from './support/arguments/arguments';
import { declareClass } from './support/classes/classInfo';
import { JavaObject } from './support/classes/JavaObject';
import { assertions, findClass, resources, type Resource } from './support/classes/registry';

let only: ClassLoader | undefined;

/** Finds the classes and resources of a transpiled program by their names. There is one loader. */
export class ClassLoader extends JavaObject {
  static {
    declareClass(this, 'java.lang.ClassLoader');
  }

  private constructor() {
    super();
  }

  static getSystemClassLoader(): ClassLoader {
    return (only ??= new ClassLoader());
  }

  static getSystemResourceAsStream(name: string): InputStream | null {
    return ClassLoader.getSystemClassLoader().getResourceAsStream(name);
  }

  loadClass(name: string): Class {
    return findClass(stringArg(name, 'ClassLoader.loadClass'));
  }

  getResource(name: string): Resource | null {
    return resources.get(stringArg(name, 'ClassLoader.getResource'))?.[0] ?? null;
  }

  getResources(name: string): Enumeration<Resource> {
    const left = [...(resources.get(stringArg(name, 'ClassLoader.getResources')) ?? [])];
    return new (class extends Enumeration<Resource> {
      hasMoreElements(): boolean {
        return left.length > 0;
      }

      nextElement(): Resource {
        if (!left.length) throw new NoSuchElementException();
        return left.shift()!;
      }
    })();
  }

  getResourceAsStream(name: string): InputStream | null {
    return this.getResource(name)?.openStream() ?? null;
  }

  /** Turns `assert` on or off, for all classes at once. */
  setDefaultAssertionStatus(enabled: boolean): void {
    assertions.areEnabled = booleanArg(enabled, 'ClassLoader.setDefaultAssertionStatus');
  }
}
