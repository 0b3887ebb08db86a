// The sets that have names: \d, \w and their like, and those of \p{...}.
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { BLOCK_NAMES, BLOCKS } from '../../../lang/support/unicode/blockData';
import { upperCaseText } from '../../../lang/support/unicode/caseMapping';
import { SCRIPTS } from '../../../lang/support/unicode/scriptData';
import { FLAGS } from '../../../lang/support/unicode/traitData';
import { hasFlag, isInCategories } from '../../../lang/support/unicode/traits';
import { UnicodeBlock } from '../../../lang/support/unicode/UnicodeBlock';
import { UnicodeScript } from '../../../lang/support/unicode/UnicodeScript';
import { CharSet, complementOf, intersectionOf, setOfRanges, unionOf } from './CharSet';
import { CASE_INSENSITIVE, UNICODE_CHARACTER_CLASS } from './flags';

type Sets = Map<string, CharSet>;

interface Names {
  /** General categories, ASCII's POSIX classes and the tests of Character. These names have one spelling. */
  readonly exact: Sets;
  /** Unicode's binary properties, in capitals. */
  readonly binary: Sets;
  /** Unicode's versions of the POSIX classes, in capitals. */
  readonly posix: Sets;
}

/** The general categories, in the order of the numbers that `Character.getType` gives. */
const CATEGORIES = 'Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf - Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf';

const ASCII_CLASSES = {
  ASCII: '\0\x7f',
  Alnum: '09AZaz',
  Alpha: 'AZaz',
  Blank: '\t\t  ',
  Cntrl: '\0\x1f\x7f\x7f',
  Digit: '09',
  Graph: '!~',
  Lower: 'az',
  Print: ' ~',
  Punct: '!/:@[`{~',
  Space: '\t\r  ',
  Upper: 'AZ',
  XDigit: '09AFaf',
};

/** The members of each general category that starts with one of the prefixes. */
function inCategories(...prefixes: string[]): CharSet {
  const isWanted = (name: string): boolean => prefixes.some((prefix) => name.startsWith(prefix));
  const mask = CATEGORIES.split(' ').reduce((bits, name, type) => (isWanted(name) ? bits | (1 << type) : bits), 0);
  return new CharSet((point) => isInCategories(point, mask));
}

const flagged = (flags: number): CharSet => new CharSet((point) => hasFlag(point, flags));

const anyOf = (...sets: CharSet[]): CharSet => unionOf(sets);

function defineNames(ignoresCase: boolean): Names {
  const anyCase = anyOf(flagged(FLAGS.isLowerCase | FLAGS.isUpperCase), inCategories('Lt'));
  const [lower, upper, title] = ignoresCase
    ? [anyCase, anyCase, anyCase]
    : [flagged(FLAGS.isLowerCase), flagged(FLAGS.isUpperCase), inCategories('Lt')];
  const [alphabetic, digit, control] = [flagged(FLAGS.isAlphabetic), inCategories('Nd'), inCategories('Cc')];
  const [letter, punctuation, assigned] = [inCategories('L'), inCategories('P'), complementOf(inCategories('Cn'))];
  const space = anyOf(inCategories('Z'), setOfRanges('\t\r\x85\x85'));
  const blank = anyOf(inCategories('Zs'), setOfRanges('\t\t'));
  const graph = complementOf(inCategories('Z', 'Cc', 'Cs', 'Cn'));
  const hexDigit = anyOf(digit, setOfRanges('AFaf\uff21\uff26\uff41\uff46'));
  const joinControl = new CharSet((point) => point === 0x200c || point === 0x200d);
  const noncharacter = new CharSet((point) => (point & 0xfffe) === 0xfffe || (point >= 0xfdd0 && point <= 0xfdef));

  const exact: Record<string, CharSet> = {};
  for (const name of CATEGORIES.match(/\w+/g)!) for (const each of [name, name[0]]) exact[each] ??= inCategories(each);
  for (const [name, ends] of Object.entries(ASCII_CLASSES)) exact[name] = setOfRanges(ends);
  for (const [name, flag] of Object.entries(FLAGS)) {
    if (!/Emoji|Pictographic/.test(name)) exact[`java${name.slice(2)}`] = flagged(flag);
  }
  Object.assign(exact, {
    LC: inCategories('Lu', 'Ll', 'Lt'),
    LD: anyOf(letter, digit),
    L1: setOfRanges('\0\xff'),
    all: new CharSet(() => true),
    javaLowerCase: lower,
    javaUpperCase: upper,
    javaTitleCase: title,
    javaDigit: digit,
    javaDefined: assigned,
    javaLetter: letter,
    javaLetterOrDigit: anyOf(letter, digit),
    javaSpaceChar: inCategories('Z'),
    javaISOControl: control,
  });
  if (ignoresCase) [exact.Lu, exact.Ll, exact.Lt] = [exact.LC, exact.LC, exact.LC];
  if (ignoresCase) [exact.Lower, exact.Upper] = [exact.Alpha, exact.Alpha];

  const binary = {
    ALPHABETIC: alphabetic,
    ASSIGNED: assigned,
    CONTROL: control,
    EMOJI: flagged(FLAGS.isEmoji),
    EMOJI_COMPONENT: flagged(FLAGS.isEmojiComponent),
    EMOJI_MODIFIER: flagged(FLAGS.isEmojiModifier),
    EMOJI_MODIFIER_BASE: flagged(FLAGS.isEmojiModifierBase),
    EMOJI_PRESENTATION: flagged(FLAGS.isEmojiPresentation),
    EXTENDED_PICTOGRAPHIC: flagged(FLAGS.isExtendedPictographic),
    HEXDIGIT: hexDigit,
    HEX_DIGIT: hexDigit,
    IDEOGRAPHIC: flagged(FLAGS.isIdeographic),
    JOINCONTROL: joinControl,
    JOIN_CONTROL: joinControl,
    LETTER: letter,
    LOWERCASE: lower,
    NONCHARACTERCODEPOINT: noncharacter,
    NONCHARACTER_CODE_POINT: noncharacter,
    PUNCTUATION: punctuation,
    TITLECASE: title,
    UPPERCASE: upper,
    WHITESPACE: space,
    WHITE_SPACE: space,
    WORD: anyOf(alphabetic, inCategories('M', 'Nd', 'Pc'), joinControl),
  };
  const posix = {
    ALNUM: anyOf(alphabetic, digit),
    ALPHA: alphabetic,
    BLANK: blank,
    CNTRL: control,
    DIGIT: digit,
    GRAPH: graph,
    LOWER: lower,
    PRINT: intersectionOf([anyOf(graph, blank), complementOf(control)]),
    PUNCT: punctuation,
    SPACE: space,
    UPPER: upper,
    XDIGIT: hexDigit,
  };
  const mapOf = (sets: Record<string, CharSet>): Sets => new Map(Object.entries(sets));
  return { exact: mapOf(exact), binary: mapOf(binary), posix: mapOf(posix) };
}

const namesByCase: Names[] = [];

function namesFor(flags: number): Names {
  const ignoresCase = (flags & CASE_INSENSITIVE) !== 0;
  return (namesByCase[Number(ignoresCase)] ??= defineNames(ignoresCase));
}

/** The code points for which a table gives the number that `find` looks up, if it finds one. */
function valued(table: { get(point: number): number }, find: () => number): CharSet | undefined {
  try {
    const wanted = find();
    return new CharSet((point) => table.get(point) === wanted);
  } catch (error) {
    if (error instanceof IllegalArgumentException) return undefined;
    throw error;
  }
}

const scriptNamed = (name: string): CharSet | undefined =>
  valued(SCRIPTS, () => UnicodeScript.withConstants().forName(name).ordinal());

const blockNamed = (name: string): CharSet | undefined =>
  valued(BLOCKS, () => (BLOCK_NAMES as readonly string[]).indexOf(`${UnicodeBlock.withConstants().forName(name)}`));

/** The set of `\p{key=value}`, with the key in lower case. */
export function propertyWithValue(key: string, value: string, flags: number): CharSet | undefined {
  if (/^(sc|script)$/.test(key)) return scriptNamed(value);
  if (/^(blk|block)$/.test(key)) return blockNamed(value);
  return /^(gc|general_category)$/.test(key) ? namesFor(flags).exact.get(value) : undefined;
}

/** The set of `\p{name}`. */
export function propertyNamed(name: string, flags: number): CharSet | undefined {
  const rest = name.slice(2);
  if (name.startsWith('In')) return blockNamed(rest);
  const { exact, binary, posix } = namesFor(flags);
  if (name.startsWith('Is')) {
    return binary.get(upperCaseText(rest)) ?? posix.get(upperCaseText(rest)) ?? exact.get(rest) ?? scriptNamed(rest);
  }
  return (flags & UNICODE_CHARACTER_CLASS ? posix.get(upperCaseText(name)) : undefined) ?? exact.get(name);
}

const SHORTHANDS: Readonly<Record<string, readonly [ends: string, unicodeName?: string] | undefined>> = {
  d: ['09', 'IsDigit'],
  s: ['\t\r  ', 'IsSpace'],
  w: ['09AZ__az', 'IsWord'],
  h: ['\t\t  \xa0\xa0\u1680\u1680\u180e\u180e\u2000\u200a\u202f\u202f\u205f\u205f\u3000\u3000'],
  v: ['\n\r\x85\x85\u2028\u2029'],
};

/** The set of a backslash and this letter, if there is one. */
export function shorthandSet(letter: string, flags: number): CharSet | undefined {
  const shorthand = SHORTHANDS[letter.toLowerCase()];
  if (!shorthand) return undefined;
  const [ends, unicodeName] = shorthand;
  const set = unicodeName && flags & UNICODE_CHARACTER_CLASS ? propertyNamed(unicodeName, 0)! : setOfRanges(ends);
  return letter < 'a' ? complementOf(set) : set;
}
