/**
 * What the output of `javalib transpile` needs of the Java language. `implement` and `lambda` also serve a class or a
 * function written in TypeScript that stands for a Java interface.
 *
 * @module
 */
export type { CharSequence as Text } from '../internal/types';
export { JavaInterface, implement } from '../lang/support/classes/interfaces';
export { arrayType } from '../lang/support/classes/types';
export { compareOf, equalsOf, hashOf } from '../lang/support/classes/values';
export { textOf } from '../lang/support/text/valueText';
export * from './runtime/absent';
export * from './runtime/arithmetic';
export * from './runtime/arrays';
export * from './runtime/casts';
export * from './runtime/classes';
export * from './runtime/exceptions';
export * from './runtime/functions';
export * from './runtime/initialization';
export * from './runtime/language';
export { launch } from './runtime/launch';
export * from './runtime/objects';
export * from './runtime/registries';
export * from './runtime/sequences';
