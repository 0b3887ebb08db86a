/** The one host facility the library uses; ECMAScript's own types do not declare it. */
declare const console: { warn(text: string): void; error(text: string): void };

export function printWarning(text: string): void {
  console.warn(text);
}

export function printError(text: string): void {
  console.error(text);
}
