// Gives each digit, sign and separator one spelling, whichever keyboard or program it came from. NFKC would not do: it
// makes digits of '²' and '½'.

const DIGIT = /\p{Nd}/u;

/** The full-width forms mirror ASCII at this distance. */
const FULL_WIDTH = 0xfee0;

const LOOKALIKES: readonly [RegExp, string][] = [
  // Byte-order marks, marks of direction and the like.
  [/\p{Cf}/u, ''],
  [/\p{Zs}/u, ' '],
  [/[`\xb4\u02b9\u02bc\u2018\u2019\u201b\u2032]/, "'"],
  [/[\u02d7\u2010-\u2015\u2212\u2796\ufe58\ufe63]/, '-'],
  [/[\u3002\ufe52\uff61]/, '.'],
  [/[\u060c\u2e41\u3001\ufe50\uff64]/, ','],
];

/** Unicode keeps each set of digits together and in order, though one set may follow another. */
function valueOfDigit(code: number): number {
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return (code - first) % 10;
}

function plainCharacter(character: string): string {
  const code = character.codePointAt(0)!;
  if (code > 0xff00 && code < 0xff5f) return String.fromCharCode(code - FULL_WIDTH);
  if (DIGIT.test(character)) return `${valueOfDigit(code)}`;
  return LOOKALIKES.find(([kind]) => kind.test(character))?.[1] ?? character;
}

export const plainText = (text: string): string => text.replace(/[^ -_a-z]/gu, plainCharacter);
