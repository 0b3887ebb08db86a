// Gives transpiled classes their names and their interfaces.
import { declareClass, defineHidden, type ClassInfo } from '../../lang/support/classes/classInfo';
import { closureOf, declareFunctional, declareInterface, implement } from '../../lang/support/classes/interfaces';

type Parents = () => readonly ClassInfo[];

export function defineClass(type: ClassInfo, javaName: string, ...interfaces: ClassInfo[]): void {
  declareClass(type, javaName);
  if (interfaces.length) implement(type, ...interfaces);
}

/** `method` is the one that a lambda implements, if the interface is functional. */
export function defineInterface(type: ClassInfo, javaName: string, parents?: Parents, method?: string): void {
  if (method) declareFunctional(type, javaName, method, parents);
  else declareInterface(type, javaName, parents);
}

const unlinked = new Map<ClassInfo, [javaName: string, parents: Parents]>();

/** Undefined while the module that `read` imports from has not run. A bundler makes that no error. */
function whenLoaded<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (/^(Reference|Type)Error$/.test((error as Error).name)) return undefined;
    throw error;
  }
}

/** A superclass from a cycle of imports, or a placeholder until `linkClasses` can put the real one in its place. */
export const late = <T>(superclass: () => T): T => whenLoaded(superclass) ?? (class {} as T);

/** For a class whose supertypes may not exist yet. `parents` gives its superclass, and then its interfaces. */
export function defineLateClass(type: ClassInfo, javaName: string, parents: Parents): void {
  defineHidden(type, '__class', javaName);
  unlinked.set(type, [javaName, parents]);
}

function tryToLink(type: ClassInfo, javaName: string, parents: Parents): boolean {
  const [superclass, ...interfaces] = whenLoaded(parents) ?? [];
  if (!superclass || unlinked.has(superclass) || !whenLoaded(() => closureOf(interfaces).every(Boolean))) return false;
  if (Object.getPrototypeOf(type) !== superclass) {
    Object.setPrototypeOf(type, superclass);
    Object.setPrototypeOf(type.prototype, superclass.prototype as object);
  }
  defineClass(type, javaName, ...interfaces);
  return unlinked.delete(type);
}

/** Each module of a cycle ends with this, so the last of them completes the rest. */
export function linkClasses(): void {
  for (let progressed = true; progressed;) {
    progressed = false;
    for (const [type, [javaName, parents]] of unlinked) progressed = tryToLink(type, javaName, parents) || progressed;
  }
}
