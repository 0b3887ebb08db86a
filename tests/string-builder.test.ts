import fc from 'fast-check';
import { Character } from '../lang/Character';
import { NullPointerException } from '../lang/NullPointerException';
import { OutOfMemoryError } from '../lang/OutOfMemoryError';
import { StringBuilder } from '../lang/StringBuilder';

const spliced = (text, start, end, piece) => text.slice(0, start) + piece + text.slice(end);

/** Each changes a builder, and returns what the same change makes of a string. The oracle makes one call at a time. */
const edits = {
  append: (builder, text, { piece }) => (builder.append(piece), text + piece),
  appendItself: (builder, text, { start, end }) => (builder.append(builder, start, end), text + text.slice(start, end)),
  insert: (builder, text, { start, piece }) => (builder.insert(start, piece), spliced(text, start, start, piece)),
  replace: (builder, text, { start, end, piece }) => (
    builder.replace(start, end, piece),
    spliced(text, start, end, piece)
  ),
  delete: (builder, text, { start, end }) => (builder.delete(start, end), spliced(text, start, end, '')),
  cut: (builder, text, { end }) => (builder.setLength(end), text.slice(0, end)),
  pad: (builder, text, { end }) => (builder.setLength(text.length + end), text + '\0'.repeat(end)),
  reverse: (builder, text) => (builder.reverse(), [...text].reverse().join('')),
  setCharAt: (builder, text, { start }) =>
    start < text.length ? (builder.setCharAt(start, 'é'), spliced(text, start, start + 1, 'é')) : text,
};

test('any series of edits leaves the text that it would on a string', () => {
  const step = fc.record({
    edit: fc.constantFrom('append', 'append', ...Object.keys(edits)),
    places: fc.tuple(fc.nat(), fc.nat()),
    word: fc.constantFrom('', 'a', 'bc', 'Ж', '😀', '\ud800', '\udc00'),
    times: fc.constantFrom(1, 1, 3, 700, 2049),
    isRead: fc.boolean(),
  });
  const holds = (steps) => {
    const builder = new StringBuilder();
    let text = '';
    for (const { edit, places, word, times, isRead } of steps) {
      const [start, end] = places.map((place) => place % (text.length + 1)).sort((a, b) => a - b);
      text = edits[edit](builder, text, { start, end, piece: word.repeat(times) });
      expect(builder.length()).toBe(text.length);
      expect(builder.indexOf(word, start)).toBe(text.indexOf(word, start));
      expect(builder.lastIndexOf(word, end)).toBe(text.lastIndexOf(word, end));
      if (isRead) expect(builder.toString()).toBe(text);
    }
    expect(builder.toString()).toBe(text);
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 14, size: 'max' }), holds), { seed: 25, numRuns: 300 });
});

test('capacity doubles and gains two, or jumps to what is needed', () => {
  const builder = new StringBuilder();
  const capacityAfter = (change) => (change(), builder.capacity());
  expect(capacityAfter(() => builder.repeat('x', 16))).toBe(16);
  expect(capacityAfter(() => builder.append('x'))).toBe(34);
  expect(capacityAfter(() => builder.ensureCapacity(100))).toBe(100);
  expect(capacityAfter(() => builder.setLength(101))).toBe(202);
  expect(capacityAfter(() => builder.delete(5, 999).trimToSize())).toBe(5);
  expect(capacityAfter(() => builder.insert(0, 'x'))).toBe(12);
});

test('a number is a capacity to the constructor, and a code point to repeat', () => {
  expect(new StringBuilder(65).toString()).toBe('');
  expect(new StringBuilder().repeat(65, 2).repeat(Character.valueOf('b'), 2).repeat('65', 2).toString()).toBe(
    'AAbb6565',
  );
});

test('a builder prints and serializes as its text, and equals only itself', () => {
  const builder = new StringBuilder('ab');
  expect('' + builder).toBe('ab');
  expect(JSON.stringify(builder)).toBe('"ab"');
  expect(builder.equals(new StringBuilder('ab'))).toBe(false);
});

test('what Java would not compile is a TypeError, and undefined is null', () => {
  const builder = new StringBuilder('ab');
  expect(() => new StringBuilder(1.5)).toThrow(TypeError);
  expect(() => builder.charAt('0')).toThrow(new TypeError('StringBuilder.charAt: expected an int, got "0"'));
  expect(() => builder.setCharAt(0, 'xy')).toThrow(TypeError);
  expect(() => builder.delete(0.5, 1)).toThrow('StringBuilder.delete: expected an int');
  expect(() => builder.append$double('1')).toThrow(TypeError);
  expect(() => builder.substring(0, undefined)).toThrow(NullPointerException);
  expect(() => new StringBuilder(undefined)).toThrow(NullPointerException);
  expect(builder.toString()).toBe('ab');
});

test('a change that would pass the limit leaves the builder as it was', () => {
  const builder = new StringBuilder('ab');
  expect(() => builder.setLength(2 ** 31 - 1)).toThrow(OutOfMemoryError);
  expect(() => builder.repeat('xy', 2 ** 31 - 1)).toThrow(OutOfMemoryError);
  expect(() => builder.repeat(0x1f600, 2 ** 29)).toThrow(OutOfMemoryError);
  expect([builder.toString(), builder.capacity()]).toEqual(['ab', 18]);
});
