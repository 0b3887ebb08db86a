/**
 * What the output of `javalib-jsweet` needs beyond `javalib/runtime`. There a collection is an array and a map a plain
 * object, and Java code works on them through views that are real collections.
 *
 * @module
 */
export { newPlainArray, plainArray, primitives } from './shapes/arrays';
export { launchLast, recountMaps, sizeOf } from './shapes/sizes';
export { fixedList, isShapeOf, setView, shape, view } from './shapes/views';
