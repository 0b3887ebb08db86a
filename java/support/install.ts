// Puts classes into a global namespace that may already hold j4ts's.
import { isExceptionOf } from '../../lang/support/classes/throwables';

export type Members = Record<string | symbol, unknown>;
export type Packages = Record<string, Members>;

interface JavaClass {
  readonly prototype: Members;
  readonly __class?: string;
}

/** The classes of j4ts's that give way: Random, and the exceptions that the numbers throw. It builds on the rest. */
const REPLACED =
  /^(Random|VirtualMachineError|(|Runtime|Arithmetic|ClassCast|IllegalArgument|IllegalState|(Array|String)?IndexOutOfBounds|NegativeArraySize|NoSuchElement|NullPointer|NumberFormat|UnsupportedOperation)Exception)$/;

/** Marks what any copy of javalib installed, which a later one simply replaces. */
const INSTALLED = Symbol.for('javalib.installed');

/** Finds or creates the object at a path such as `['java', 'math']`, starting from the global object. */
export const globalNamespace = (...path: string[]): Members =>
  path.reduce((parent, name) => (parent[name] ??= {}) as Members, globalThis as Members);

/** Makes `instanceof` on another library's exception class know javalib's exceptions. */
function matchByName(type: JavaClass): void {
  Object.defineProperty(type, Symbol.hasInstance, {
    configurable: true,
    value(this: JavaClass, value: object): boolean {
      if (Object.prototype.isPrototypeOf.call(this.prototype, value)) return true;
      return Object.hasOwn(this, '__class') && isExceptionOf(value, this.__class!);
    },
  });
}

/** j4ts calls statics that Java does not have, and overloads by names such as `nextInt$int`. */
function takeOver(ours: JavaClass, theirs: JavaClass): void {
  for (const name of Object.getOwnPropertyNames(theirs)) {
    const value = theirs[name as keyof JavaClass];
    if (typeof value === 'function' && !(name in ours))
      Object.defineProperty(ours, name, { value, configurable: true });
  }
  for (const name of Object.getOwnPropertyNames(theirs.prototype)) {
    const value = ours.prototype[name.split('$')[0]];
    if (value && !(name in ours.prototype)) Object.defineProperty(ours.prototype, name, { value, configurable: true });
  }
}

/** A package's members are its classes, and the packages below it, whose names are in lower case. */
export const isPackageName = (name: string): boolean => /^[a-z]/.test(name);

export function installJava(packages: Packages, parent = ['java']): void {
  for (const [packageName, classes] of Object.entries(packages)) {
    const namespace = globalNamespace(...parent, packageName);
    const installed = (namespace[INSTALLED] ??= new Set()) as Set<unknown>;
    for (const [name, ours] of Object.entries(classes) as [string, JavaClass][]) {
      if (isPackageName(name)) {
        installJava({ [name]: classes[name] as Members }, [...parent, packageName]);
        continue;
      }
      const theirs = namespace[name] as JavaClass | undefined;
      if (theirs && !installed.has(theirs)) {
        if (ours.prototype instanceof Error) matchByName(theirs);
        if (!REPLACED.test(name)) continue;
        takeOver(ours, theirs);
      }
      namespace[name] = ours;
      installed.add(ours);
    }
  }
}
