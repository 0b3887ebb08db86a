// Stand-ins for what neither the program nor javalib has, so that the code around them still loads and runs.
import { noImplementation } from '../../internal/messages/classes';
import { LinkageError } from '../../lang/LinkageError';
import type { ClassInfo } from '../../lang/support/classes/classInfo';
import { JavaInterface } from '../../lang/support/classes/interfaces';
import { defineClass, defineInterface } from './classes';
import type { Value } from './value';

const standIns = new Map<string, ClassInfo>();

/** Takes the place of a member, after its operands have been evaluated. `catch (Exception e)` does not hide it. */
export const missing: (member: string, ...operands: unknown[]) => Value = (member) => {
  throw new LinkageError(noImplementation(member));
};

/** A class with only its name and its supertypes. That is all there is to most exceptions. */
export function absentClass(javaName: string, superclass: Value, ...interfaces: ClassInfo[]): Value {
  if (!standIns.has(javaName)) {
    standIns.set(javaName, class extends superclass {});
    defineClass(standIns.get(javaName)!, javaName, ...interfaces);
  }
  return standIns.get(javaName);
}

export function absentInterface(javaName: string, ...parents: ClassInfo[]): Value {
  if (!standIns.has(javaName)) {
    standIns.set(javaName, class extends JavaInterface {});
    defineInterface(standIns.get(javaName)!, javaName, () => parents);
  }
  return standIns.get(javaName);
}
