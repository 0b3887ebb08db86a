// The entry point `javalib/strings`: each instance method of Java's String, as a function that takes the string first.
export { getBytes } from './strings/bytes';
export { newString } from './strings/construction';
export {
  compareTo,
  compareToIgnoreCase,
  contentEquals,
  equals,
  equalsIgnoreCase,
  hashCode,
  regionMatches,
} from './strings/comparison';
export { describeConstable, formatted, getClass, intern, toString, transform } from './strings/conversion';
export { concat, repeat, replace, translateEscapes } from './strings/editing';
export { toLowerCase, toUpperCase } from './strings/letterCase';
export { matches, replaceAll, replaceFirst, split, splitWithDelimiters } from './strings/patterns';
export { contains, endsWith, indexOf, lastIndexOf, startsWith } from './strings/search';
export { chars, codePoints, lines } from './strings/streams';
export {
  charAt,
  codePointAt,
  codePointBefore,
  codePointCount,
  getChars,
  isEmpty,
  length,
  offsetByCodePoints,
  subSequence,
  substring,
  toCharArray,
} from './strings/units';
export { indent, isBlank, strip, stripIndent, stripLeading, stripTrailing, trim } from './strings/whitespace';
