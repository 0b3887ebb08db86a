/** Names a value in a message, without running its code or printing megabytes of it. */
function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  if (typeof value === 'bigint') return BigInt.asIntN(128, value) === value ? `${value}n` : 'a huge bigint';
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || !value) return String(value);
  const type = value.constructor as { __class?: string; name: string } | undefined;
  return `an instance of ${type?.__class ?? type?.name}`;
}

export const wrongType = (method: string, expected: string, value: unknown): string =>
  `${method}: expected ${expected}, got ${describe(value)}`;

export const wrongCount = (method: string, expected: string, count: number): string =>
  `${method}: expected ${expected} argument(s), got ${count}`;

export const nullArgument = (method: string, expected: string): string => `${method}: expected ${expected}, got null`;

const placeOf = (name: string): string =>
  /^(\[*L?java\.|\[+.$)/.test(name) ? "module java.base of loader 'bootstrap'" : "unnamed module of loader 'app'";

export function cannotCast(from: string, to: string): string {
  const [here, there] = [placeOf(from), placeOf(to)];
  const places = here === there ? `${from} and ${to} are in ${here}` : `${from} is in ${here}; ${to} is in ${there}`;
  return `class ${from} cannot be cast to class ${to} (${places})`;
}

export const badRange = <N extends number | bigint>(begin: N, end: N, length: N): string =>
  `Range [${begin}, ${end}) out of bounds for length ${length}`;

export const badSlice = <N extends number | bigint>(offset: N, count: N, length: N): string =>
  `Range [${offset}, ${offset} + ${count}) out of bounds for length ${length}`;

export const noEnumConstant = (enumName: string, name: string): string => `No enum constant ${enumName}.${name}`;

export const emptyKey = "key can't be empty";
export const noValue = 'No value present';
export const selfCausation = 'Self-causation not permitted';
export const selfSuppression = 'Self-suppression not permitted';
export const causeAlreadySet = (cause: unknown): string => `Can't overwrite cause with ${cause ?? 'a null'}`;
export const nullSuppressed = 'Cannot suppress a null exception.';

export const indexOutOfRange = (kind: string, index: number | bigint): string => `${kind} out of range: ${index}`;
