import { Character } from '../lang/Character';
import { Integer } from '../lang/Integer';
import { NullPointerException } from '../lang/NullPointerException';
import { StringBuilder } from '../lang/StringBuilder';

test('a string picks the char overload, and a number the code point one', () => {
  expect(Character.toUpperCase('ж')).toBe('Ж');
  expect(Character.toUpperCase(0x436)).toBe(0x416);
  expect(Character.toUpperCase(Character.valueOf('a'))).toBe('A');
  expect(Character.toUpperCase(Integer.valueOf(97))).toBe(65);
  expect(Character.toLowerCase(-0)).toBe(0);
  expect(Character.toString(0x1f600)).toBe('😀');
});

test('a char widens where Java has only the int overload', () => {
  expect(Character.isAlphabetic('é')).toBe(true);
  expect(Character.UnicodeScript.of('ж')).toBe(Character.UnicodeScript.CYRILLIC);
});

test('a test can be passed as a callback', () => {
  expect([...'a1 б'].filter(Character.isLetter)).toEqual(['a', 'б']);
});

test.each([
  ['isLetter', ['ab']],
  ['isLetter', ['']],
  ['isLetter', ['😀']],
  ['isDigit', [48.5]],
  ['isDigit', [48n]],
  ['isDigit', [2 ** 32 + 48]],
  ['digit', ['7', '10']],
  ['valueOf', [65]],
  ['isHighSurrogate', [0xd800]],
  ['isSurrogatePair', ['a', 5]],
  ['codePointAt', [[65], 0]],
  ['codePointAt', ['abc', 0, 2]],
  ['offsetByCodePoints', ['abc', 0]],
  ['toChars', [65, 'a', 0]],
  ['toChars', [65, ['a']]],
])('%s%p is a TypeError that names the method', (method, args) => {
  expect(() => Character[method](...args)).toThrow(TypeError);
  expect(() => Character[method](...args)).toThrow(`Character.${method}: expected`);
});

test('a missing character is null', () => {
  expect(() => Character.isLetter(undefined)).toThrow(NullPointerException);
});

test('valueOf shares the boxes of ASCII alone', () => {
  expect(Character.valueOf('\x7f')).toBe(Character.valueOf('\x7f'));
  expect(Character.valueOf('\x80')).not.toBe(Character.valueOf('\x80'));
  expect(Character.valueOf('\x80')).toStrictEqual(new Character('\x80'));
  expect(Character.valueOf('a')).not.toEqual(Character.valueOf('b'));
});

test('a box prints, serializes and compares as its primitive', () => {
  const box = Character.valueOf('x');
  expect('' + box).toBe('x');
  expect(JSON.stringify(box)).toBe('"x"');
  expect([box.equals('x'), box.equals(120), box.compareTo('z')]).toEqual([true, false, -2]);
});

test('a Uint16Array is a char[], and a StringBuilder a CharSequence', () => {
  const units = new Uint16Array(3);
  expect(Character.toChars(0x1f600, units, 1)).toBe(2);
  expect([...units]).toEqual([0, 0xd83d, 0xde00]);
  expect(Character.codePointBefore(units, 3)).toBe(0x1f600);
  expect(Character.codePointCount(units, 1, 2)).toBe(1);
  expect(Character.codePointAt(new StringBuilder('a😀'), 1)).toBe(0x1f600);
});

test('a script is found by its code where its name has four letters too', () => {
  expect(['Plrd', 'Miao', 'Thai'].map((name) => `${Character.UnicodeScript.forName(name)}`)).toEqual([
    'MIAO',
    'MIAO',
    'THAI',
  ]);
});

test('a program can name subsets of its own', () => {
  class Vowels extends Character.Subset {}
  const vowels = new Vowels('VOWELS');
  expect(`${vowels}`).toBe('VOWELS');
  expect(vowels.equals(new Vowels('VOWELS'))).toBe(false);
  expect(Character.UnicodeBlock.of('a')).toBeInstanceOf(Character.Subset);
});

test('the constants of the nested classes cannot be changed', () => {
  const { UnicodeBlock, UnicodeScript } = Character;
  expect(Reflect.set(UnicodeBlock, 'GREEK', null)).toBe(false);
  UnicodeScript.values().length = 0;
  expect(UnicodeScript.values()[1]).toBe(UnicodeScript.LATIN);
});
