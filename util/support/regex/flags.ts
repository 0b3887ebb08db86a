export const UNIX_LINES = 1;
export const CASE_INSENSITIVE = 2;
export const COMMENTS = 4;
export const MULTILINE = 8;
export const LITERAL = 16;
export const DOTALL = 32;
export const UNICODE_CASE = 64;
export const CANON_EQ = 128;
export const UNICODE_CHARACTER_CLASS = 256;

export const ALL_FLAGS = 511;

/** The flags that each letter of `(?idmsuxcU)` stands for. */
export const INLINE_FLAGS: Readonly<Record<string, number | undefined>> = {
  d: 1,
  i: 2,
  x: 4,
  m: 8,
  s: 32,
  u: 64,
  c: 128,
  U: 320,
};

export function isLineTerminator(unit: number, flags: number): boolean {
  if (unit === 0x0a || flags & UNIX_LINES) return unit === 0x0a;
  return unit === 0x0d || unit === 0x85 || unit === 0x2028 || unit === 0x2029;
}
