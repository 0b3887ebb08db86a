import { isRadix } from '../internal/digits';
import type { CharArrayLike, CharSequence } from '../internal/types';
import type { Class } from './Class';
import { ClassName } from './support/classes/ClassName';
import type { Comparable } from './Comparable';
import { badCount, charArg, intArg, unbox } from './support/arguments/arguments';
import { boxedValue, comparedValue, declareBox, loadedBoxes } from './support/boxes/boxes';
import { COMPARABLE, declareClass, SERIALIZABLE } from './support/classes/classInfo';
import {
  codePointArg,
  codePointText,
  isCodePoint,
  isHighSurrogate,
  isLowSurrogate,
  joinSurrogates,
  unitCountOf,
} from './support/text/codePoints';
import {
  checkedCodePointAt,
  checkedCodePointBefore,
  checkedCodePointCount,
  checkedOffset,
  codePointAtInSlice,
  codePointBeforeInSlice,
  offsetInSlice,
  storeCodePoint,
} from './support/text/codePointMethods';
import { JavaObject } from './support/classes/JavaObject';
import { unitArg, type CharArray } from './support/arguments/textArguments';
import { lowerCaseOf, titleCaseOf, upperCaseOf } from './support/unicode/caseMapping';
import { Subset as SubsetClass } from './support/unicode/Subset';
import { FLAGS, NUMERIC_VALUES } from './support/unicode/traitData';
import {
  categoryOf,
  digitOf,
  DIGITS,
  directionalityOf,
  hasFlag,
  isInCategories,
  LETTERS,
  SEPARATORS,
} from './support/unicode/traits';
import { UnicodeBlock as Block, type UnicodeBlockClass } from './support/unicode/UnicodeBlock';
import { UnicodeScript as Script, type UnicodeScriptClass } from './support/unicode/UnicodeScript';

const NAME = 'java.lang.Character';

const cache: Character[] = new Array(0x80);

const isChar = (value: unknown): value is string => typeof value === 'string' && value.length === 1;

function boxOf(character: string): Character {
  const unit = unitArg(character, 'Character.valueOf');
  return unit < 0x80 ? (cache[unit] ??= new Character(character)) : new Character(character);
}

/** A char gives a char, and a code point a code point. */
function mapCase(character: unknown, mapping: (codePoint: number) => number, method: string): string | number {
  const mapped = mapping(codePointArg(character, method));
  return typeof unbox(character) === 'string' ? String.fromCharCode(mapped) : mapped;
}

/**
 * A boxed `char`, and what Unicode says of each character. The answers are JDK 25's (Unicode 16), whatever the host
 * knows. A one-unit string is a `char`, and a number is a code point.
 *
 * @example
 * Character.toUpperCase('ж'); // 'Ж'
 * Character.isLetter(0x1d49c); // true
 */
export class Character extends JavaObject implements Comparable<Character> {
  static {
    declareClass(this, NAME, COMPARABLE, SERIALIZABLE);
    declareBox(this);
    loadedBoxes.Character = this;
  }

  static readonly TYPE: Class = ClassName.named('char', true);
  static readonly SIZE: number = 16;
  static readonly BYTES: number = 2;
  static readonly MIN_RADIX: number = 2;
  static readonly MAX_RADIX: number = 36;
  static readonly MIN_VALUE: string = '\0';
  static readonly MAX_VALUE: string = '\uffff';
  static readonly MIN_HIGH_SURROGATE: string = '\ud800';
  static readonly MAX_HIGH_SURROGATE: string = '\udbff';
  static readonly MIN_LOW_SURROGATE: string = '\udc00';
  static readonly MAX_LOW_SURROGATE: string = '\udfff';
  static readonly MIN_SURROGATE: string = '\ud800';
  static readonly MAX_SURROGATE: string = '\udfff';
  static readonly MIN_CODE_POINT: number = 0;
  static readonly MIN_SUPPLEMENTARY_CODE_POINT: number = 0x10000;
  static readonly MAX_CODE_POINT: number = 0x10ffff;

  static readonly UNASSIGNED: number = 0;
  static readonly UPPERCASE_LETTER: number = 1;
  static readonly LOWERCASE_LETTER: number = 2;
  static readonly TITLECASE_LETTER: number = 3;
  static readonly MODIFIER_LETTER: number = 4;
  static readonly OTHER_LETTER: number = 5;
  static readonly NON_SPACING_MARK: number = 6;
  static readonly ENCLOSING_MARK: number = 7;
  static readonly COMBINING_SPACING_MARK: number = 8;
  static readonly DECIMAL_DIGIT_NUMBER: number = 9;
  static readonly LETTER_NUMBER: number = 10;
  static readonly OTHER_NUMBER: number = 11;
  static readonly SPACE_SEPARATOR: number = 12;
  static readonly LINE_SEPARATOR: number = 13;
  static readonly PARAGRAPH_SEPARATOR: number = 14;
  static readonly CONTROL: number = 15;
  static readonly FORMAT: number = 16;
  static readonly PRIVATE_USE: number = 18;
  static readonly SURROGATE: number = 19;
  static readonly DASH_PUNCTUATION: number = 20;
  static readonly START_PUNCTUATION: number = 21;
  static readonly END_PUNCTUATION: number = 22;
  static readonly CONNECTOR_PUNCTUATION: number = 23;
  static readonly OTHER_PUNCTUATION: number = 24;
  static readonly MATH_SYMBOL: number = 25;
  static readonly CURRENCY_SYMBOL: number = 26;
  static readonly MODIFIER_SYMBOL: number = 27;
  static readonly OTHER_SYMBOL: number = 28;
  static readonly INITIAL_QUOTE_PUNCTUATION: number = 29;
  static readonly FINAL_QUOTE_PUNCTUATION: number = 30;

  static readonly DIRECTIONALITY_UNDEFINED: number = -1;
  static readonly DIRECTIONALITY_LEFT_TO_RIGHT: number = 0;
  static readonly DIRECTIONALITY_RIGHT_TO_LEFT: number = 1;
  static readonly DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC: number = 2;
  static readonly DIRECTIONALITY_EUROPEAN_NUMBER: number = 3;
  static readonly DIRECTIONALITY_EUROPEAN_NUMBER_SEPARATOR: number = 4;
  static readonly DIRECTIONALITY_EUROPEAN_NUMBER_TERMINATOR: number = 5;
  static readonly DIRECTIONALITY_ARABIC_NUMBER: number = 6;
  static readonly DIRECTIONALITY_COMMON_NUMBER_SEPARATOR: number = 7;
  static readonly DIRECTIONALITY_NONSPACING_MARK: number = 8;
  static readonly DIRECTIONALITY_BOUNDARY_NEUTRAL: number = 9;
  static readonly DIRECTIONALITY_PARAGRAPH_SEPARATOR: number = 10;
  static readonly DIRECTIONALITY_SEGMENT_SEPARATOR: number = 11;
  static readonly DIRECTIONALITY_WHITESPACE: number = 12;
  static readonly DIRECTIONALITY_OTHER_NEUTRALS: number = 13;
  static readonly DIRECTIONALITY_LEFT_TO_RIGHT_EMBEDDING: number = 14;
  static readonly DIRECTIONALITY_LEFT_TO_RIGHT_OVERRIDE: number = 15;
  static readonly DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING: number = 16;
  static readonly DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE: number = 17;
  static readonly DIRECTIONALITY_POP_DIRECTIONAL_FORMAT: number = 18;
  static readonly DIRECTIONALITY_LEFT_TO_RIGHT_ISOLATE: number = 19;
  static readonly DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE: number = 20;
  static readonly DIRECTIONALITY_FIRST_STRONG_ISOLATE: number = 21;
  static readonly DIRECTIONALITY_POP_DIRECTIONAL_ISOLATE: number = 22;

  static readonly Subset = SubsetClass;

  static get UnicodeBlock(): UnicodeBlockClass {
    return Block.withConstants();
  }

  static get UnicodeScript(): UnicodeScriptClass {
    return Script.withConstants();
  }

  private readonly value: string;

  constructor(value: string) {
    super();
    this.value = charArg(value, 'new Character');
  }

  /** Gives the same box each time for an ASCII character. */
  static override valueOf(character: string): Character {
    // Transpiled code boxes through here, so the usual case is kept small enough to inline.
    const unit = isChar(character) ? character.charCodeAt(0) : 0x80;
    return (unit < 0x80 && cache[unit]) || boxOf(character);
  }

  static override toString(character: string | number): string {
    return codePointText(codePointArg(character, 'Character.toString'));
  }

  static hashCode(character: string): number {
    return unitArg(character, 'Character.hashCode');
  }

  /** The difference between the two code units. */
  static compare(x: string, y: string): number {
    return unitArg(x, 'Character.compare') - unitArg(y, 'Character.compare');
  }

  /** The general category, such as `UPPERCASE_LETTER`. */
  static getType(character: string | number): number {
    return categoryOf(codePointArg(character, 'Character.getType'));
  }

  /** One of the `DIRECTIONALITY_` constants. */
  static getDirectionality(character: string | number): number {
    return directionalityOf(codePointArg(character, 'Character.getDirectionality'));
  }

  /** The value of a digit, Latin letter or numeral; -2 if that is a fraction or too large, and -1 if there is none. */
  static getNumericValue(character: string | number): number {
    return NUMERIC_VALUES.get(codePointArg(character, 'Character.getNumericValue'));
  }

  /** The value of a digit of any script, or -1 if it is none in this radix. */
  static digit(character: string | number, radix: number): number {
    return digitOf(codePointArg(character, 'Character.digit'), intArg(radix, 'Character.digit'));
  }

  /** The lower-case character for a digit, or '\0' if it is none in this radix. */
  static forDigit(digit: number, radix: number): string {
    const value = intArg(digit, 'Character.forDigit');
    const base = intArg(radix, 'Character.forDigit');
    return isRadix(base) && value >= 0 && value < base ? value.toString(base) : '\0';
  }

  static toLowerCase(character: string): string;
  static toLowerCase(codePoint: number): number;
  static toLowerCase(character: string | number): string | number;
  static toLowerCase(character: string | number): string | number {
    return mapCase(character, lowerCaseOf, 'Character.toLowerCase');
  }

  static toUpperCase(character: string): string;
  static toUpperCase(codePoint: number): number;
  static toUpperCase(character: string | number): string | number;
  static toUpperCase(character: string | number): string | number {
    return mapCase(character, upperCaseOf, 'Character.toUpperCase');
  }

  static toTitleCase(character: string): string;
  static toTitleCase(codePoint: number): number;
  static toTitleCase(character: string | number): string | number;
  static toTitleCase(character: string | number): string | number {
    return mapCase(character, titleCaseOf, 'Character.toTitleCase');
  }

  static isDefined(character: string | number): boolean {
    return categoryOf(codePointArg(character, 'Character.isDefined')) !== Character.UNASSIGNED;
  }

  static isDigit(character: string | number): boolean {
    return isInCategories(codePointArg(character, 'Character.isDigit'), DIGITS);
  }

  static isLetter(character: string | number): boolean {
    return isInCategories(codePointArg(character, 'Character.isLetter'), LETTERS);
  }

  static isLetterOrDigit(character: string | number): boolean {
    return isInCategories(codePointArg(character, 'Character.isLetterOrDigit'), LETTERS | DIGITS);
  }

  static isLowerCase(character: string | number): boolean {
    return hasFlag(codePointArg(character, 'Character.isLowerCase'), FLAGS.isLowerCase);
  }

  static isUpperCase(character: string | number): boolean {
    return hasFlag(codePointArg(character, 'Character.isUpperCase'), FLAGS.isUpperCase);
  }

  static isTitleCase(character: string | number): boolean {
    return categoryOf(codePointArg(character, 'Character.isTitleCase')) === Character.TITLECASE_LETTER;
  }

  static isAlphabetic(character: string | number): boolean {
    return hasFlag(codePointArg(character, 'Character.isAlphabetic'), FLAGS.isAlphabetic);
  }

  static isIdeographic(character: string | number): boolean {
    return hasFlag(codePointArg(character, 'Character.isIdeographic'), FLAGS.isIdeographic);
  }

  static isMirrored(character: string | number): boolean {
    return hasFlag(codePointArg(character, 'Character.isMirrored'), FLAGS.isMirrored);
  }

  /** Unicode's separators: a no-break space is one, and a tab is not. */
  static isSpaceChar(character: string | number): boolean {
    return isInCategories(codePointArg(character, 'Character.isSpaceChar'), SEPARATORS);
  }

  /** Java's white space: a tab is, and a no-break space is not. */
  static isWhitespace(character: string | number): boolean {
    return hasFlag(codePointArg(character, 'Character.isWhitespace'), FLAGS.isWhitespace);
  }

  /** @deprecated Use `isWhitespace`. */
  static isSpace(character: string): boolean {
    return ' \t\n\f\r'.includes(charArg(character, 'Character.isSpace'));
  }

  static isISOControl(character: string | number): boolean {
    return categoryOf(codePointArg(character, 'Character.isISOControl')) === Character.CONTROL;
  }

  static isJavaIdentifierStart(character: string | number): boolean {
    return hasFlag(codePointArg(character, 'Character.isJavaIdentifierStart'), FLAGS.isJavaIdentifierStart);
  }

  static isJavaIdentifierPart(character: string | number): boolean {
    return hasFlag(codePointArg(character, 'Character.isJavaIdentifierPart'), FLAGS.isJavaIdentifierPart);
  }

  static isUnicodeIdentifierStart(character: string | number): boolean {
    return hasFlag(codePointArg(character, 'Character.isUnicodeIdentifierStart'), FLAGS.isUnicodeIdentifierStart);
  }

  static isUnicodeIdentifierPart(character: string | number): boolean {
    return hasFlag(codePointArg(character, 'Character.isUnicodeIdentifierPart'), FLAGS.isUnicodeIdentifierPart);
  }

  static isIdentifierIgnorable(character: string | number): boolean {
    return hasFlag(codePointArg(character, 'Character.isIdentifierIgnorable'), FLAGS.isIdentifierIgnorable);
  }

  /** @deprecated Use `isJavaIdentifierStart`. */
  static isJavaLetter(character: string): boolean {
    return hasFlag(unitArg(character, 'Character.isJavaLetter'), FLAGS.isJavaIdentifierStart);
  }

  /** @deprecated Use `isJavaIdentifierPart`. */
  static isJavaLetterOrDigit(character: string): boolean {
    return hasFlag(unitArg(character, 'Character.isJavaLetterOrDigit'), FLAGS.isJavaIdentifierPart);
  }

  static isEmoji(character: string | number): boolean {
    return hasFlag(codePointArg(character, 'Character.isEmoji'), FLAGS.isEmoji);
  }

  static isEmojiPresentation(character: string | number): boolean {
    return hasFlag(codePointArg(character, 'Character.isEmojiPresentation'), FLAGS.isEmojiPresentation);
  }

  static isEmojiModifier(character: string | number): boolean {
    return hasFlag(codePointArg(character, 'Character.isEmojiModifier'), FLAGS.isEmojiModifier);
  }

  static isEmojiModifierBase(character: string | number): boolean {
    return hasFlag(codePointArg(character, 'Character.isEmojiModifierBase'), FLAGS.isEmojiModifierBase);
  }

  static isEmojiComponent(character: string | number): boolean {
    return hasFlag(codePointArg(character, 'Character.isEmojiComponent'), FLAGS.isEmojiComponent);
  }

  static isExtendedPictographic(character: string | number): boolean {
    return hasFlag(codePointArg(character, 'Character.isExtendedPictographic'), FLAGS.isExtendedPictographic);
  }

  static isValidCodePoint(character: string | number): boolean {
    return isCodePoint(codePointArg(character, 'Character.isValidCodePoint'));
  }

  static isBmpCodePoint(character: string | number): boolean {
    return codePointArg(character, 'Character.isBmpCodePoint') >>> 16 === 0;
  }

  static isSupplementaryCodePoint(character: string | number): boolean {
    const codePoint = codePointArg(character, 'Character.isSupplementaryCodePoint');
    return codePoint > 0xffff && isCodePoint(codePoint);
  }

  static charCount(character: string | number): number {
    return unitCountOf(codePointArg(character, 'Character.charCount'));
  }

  static isHighSurrogate(character: string): boolean {
    return isHighSurrogate(unitArg(character, 'Character.isHighSurrogate'));
  }

  static isLowSurrogate(character: string): boolean {
    return isLowSurrogate(unitArg(character, 'Character.isLowSurrogate'));
  }

  static isSurrogate(character: string): boolean {
    const unit = unitArg(character, 'Character.isSurrogate');
    return isHighSurrogate(unit) || isLowSurrogate(unit);
  }

  static isSurrogatePair(high: string, low: string): boolean {
    const second = unitArg(low, 'Character.isSurrogatePair');
    return isHighSurrogate(unitArg(high, 'Character.isSurrogatePair')) && isLowSurrogate(second);
  }

  /** As in Java, nothing checks that the two are surrogates. */
  static toCodePoint(high: string, low: string): number {
    return joinSurrogates(unitArg(high, 'Character.toCodePoint'), unitArg(low, 'Character.toCodePoint'));
  }

  static highSurrogate(codePoint: number): string {
    return String.fromCharCode(0xd800 + ((codePointArg(codePoint, 'Character.highSurrogate') - 0x10000) >> 10));
  }

  static lowSurrogate(codePoint: number): string {
    return String.fromCharCode(0xdc00 + (codePointArg(codePoint, 'Character.lowSurrogate') & 0x3ff));
  }

  static reverseBytes(character: string): string {
    const unit = unitArg(character, 'Character.reverseBytes');
    return String.fromCharCode((unit << 8) | (unit >> 8));
  }

  static toChars(codePoint: number): string[];
  /** Stores one or two units, and returns how many. */
  static toChars(codePoint: number, target: CharArray, index: number): number;
  static toChars(...args: unknown[]): string[] | number {
    if (args.length === 1) return codePointText(codePointArg(args[0], 'Character.toChars')).split('');
    if (args.length === 3) return storeCodePoint(args[0], args[1], args[2], 'Character.toChars');
    throw badCount(args.length, 'Character.toChars', '1 or 3');
  }

  static codePointAt(text: CharSequence | CharArrayLike, index: number): number;
  static codePointAt(text: CharArrayLike, index: number, limit: number): number;
  static codePointAt(text: unknown, index: number, ...limit: unknown[]): number {
    const method = 'Character.codePointAt';
    return limit.length ? codePointAtInSlice(text, index, limit[0], method) : checkedCodePointAt(text, index, method);
  }

  static codePointBefore(text: CharSequence | CharArrayLike, index: number): number;
  static codePointBefore(text: CharArrayLike, index: number, start: number): number;
  static codePointBefore(text: unknown, index: number, ...start: unknown[]): number {
    const method = 'Character.codePointBefore';
    return start.length
      ? codePointBeforeInSlice(text, index, start[0], method)
      : checkedCodePointBefore(text, index, method);
  }

  static codePointCount(text: CharSequence, start: number, end: number): number;
  static codePointCount(text: CharArrayLike, offset: number, count: number): number;
  static codePointCount(text: unknown, start: number, endOrCount: number): number {
    return checkedCodePointCount(text, start, endOrCount, 'Character.codePointCount');
  }

  /** The index that lies `steps` code points from `index`. */
  static offsetByCodePoints(text: CharSequence, index: number, steps: number): number;
  static offsetByCodePoints(text: CharArrayLike, start: number, count: number, index: number, steps: number): number;
  static offsetByCodePoints(text: unknown, ...numbers: unknown[]): number {
    const method = 'Character.offsetByCodePoints';
    if (numbers.length === 2) return checkedOffset(text, numbers[0], numbers[1], method);
    if (numbers.length === 4) return offsetInSlice(text, numbers, method);
    throw badCount(arguments.length, method, '3 or 5');
  }

  charValue(): string {
    return this.value;
  }

  compareTo(other: Character | string): number {
    return Character.compare(this.value, comparedValue(other, NAME, isChar));
  }

  override equals(other: unknown): boolean {
    return boxedValue(other, NAME, isChar) === this.value;
  }

  override hashCode(): number {
    return this.value.charCodeAt(0);
  }

  override toString(): string {
    return this.value;
  }

  toJSON(): string {
    return this.value;
  }
}

export declare namespace Character {
  type Subset = SubsetClass;
  type UnicodeBlock = Block;
  type UnicodeScript = Script;
}
