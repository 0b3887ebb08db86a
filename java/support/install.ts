// Puts classes into a global namespace that may already hold j4ts's.
import { isExceptionOf } from '../../lang/support/classes/throwables';

export type Members = Record<string | symbol, unknown>;
export type Packages = Record<string, Members>;

interface JavaClass {
  readonly prototype: Members;
  readonly __class?: string;
}

/** j4ts builds on its own versions of these, which hold more than numbers need. They stay. */
const KEPT_IF_PRESENT = ['Class', 'Enum', 'Optional', 'StringBuilder', 'System'];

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

/** j4ts calls its own overloads by names such as `nextInt$int`, so a class that takes its place must answer to them. */
function answerToOverloadNames(ours: JavaClass, theirs: JavaClass): void {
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
      if (theirs?.prototype && !installed.has(theirs)) {
        if (KEPT_IF_PRESENT.includes(name)) continue;
        if (ours.prototype instanceof Error) matchByName(theirs);
        else answerToOverloadNames(ours, theirs);
      }
      namespace[name] = ours;
      installed.add(ours);
    }
  }
}
