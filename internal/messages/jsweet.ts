export const inexactLong = (method: string, value: bigint): string =>
  `javalib: ${method} gave ${value}, which a JavaScript number cannot hold, so the nearest one is used. ` +
  "JSweet's exact mode (npx javalib-jsweet) keeps every digit of a long.";
