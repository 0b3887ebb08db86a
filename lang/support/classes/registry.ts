// What `javalib transpile` tells the class loader about a program that asks for classes or resources by name.
import type { InputStream } from '../../../io/InputStream';
import type { Class } from '../../Class';
import { ClassNotFoundException } from '../../ClassNotFoundException';
import type { ClassInfo } from './classInfo';
import { classFor } from './types';

/** What a class has of a constructor with no parameters. */
export type Construction = 'public' | 'declared' | 'abstract' | 'none';

/** The part of `java.net.URL` that a resource needs. */
export interface Resource {
  openStream(): InputStream;
}

export const namedClasses = new Map<string, readonly [() => ClassInfo, Construction]>();

export const resources = new Map<string, Resource[]>();

export const assertions = {
  areEnabled: (globalThis as { process?: { env?: Record<string, string> } }).process?.env?.JAVALIB_ASSERTIONS === '1',
};

export function findClass(name: string): Class {
  const entry = namedClasses.get(name);
  if (!entry) throw new ClassNotFoundException(name);
  return classFor(entry[0]());
}

export const construct = <T>(type: Class<T>): T => new (namedClasses.get(type.getName())![0]() as new () => T)();
