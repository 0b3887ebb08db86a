// What the exact mode's output needs of Java beyond javalib. The command copies this folder beside that output.
export * as arrays from './arrays.js';
export * as defaults from './defaults.js';
export * as lists from './lists.js';
export * as maps from './maps.js';
export * as objects from './objects.js';
export * as queues from './queues.js';
export * as sets from './sets.js';
export * as stacks from './stacks.js';
export * as strings from './strings.js';
export * as system from './system.js';
export * from './exceptions.js';
export * from './language.js';
export * from './program.js';
export * from './text.js';
export * from './types.js';
