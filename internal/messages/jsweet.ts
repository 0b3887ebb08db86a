export const inexactLong = (method: string, value: bigint): string =>
  `javalib: ${method} gave ${value}, which a JavaScript number cannot hold, so the nearest one is used. ` +
  "JSweet's exact mode (npx javalib-jsweet) keeps every digit of a long.";

const CURE = '`npx javalib transpile` has no such gap.';

export const ambiguousReference = (name: string): string =>
  `Integer::${name} and Long::${name} differ here, and JSweet's output does not say which is meant. Use a lambda. ${CURE}`;

export const lostComparatorName =
  "JSweet's output drops the name of Comparator's static methods, and only `comparing` can be told by its arguments. " +
  `Use a lambda or Collections.reverseOrder(). ${CURE}`;

export const unknownEnum = `In JSweet's output a constant does not know its enum, so complementOf needs a set from noneOf or allOf. ${CURE}`;
