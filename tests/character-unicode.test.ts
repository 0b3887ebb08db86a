import { java } from '../java';
import { differingPlanes, recordedLines } from './unicode/digests';

const cases = recordedLines().map((line) => [line.split(' ')[0], line]);

test.each(cases)('%s gives what JDK 25 gave for every code point', (_, line) => {
  expect(differingPlanes(line, java)).toEqual([]);
});

test('one wrong answer shows in its plane', () => {
  const isLetter = (codePoint) => java.lang.Character.isLetter(codePoint) !== (codePoint === 0x2abcd);
  const [, line] = cases.find(([name]) => name === 'isLetter(int)');
  expect(differingPlanes(line, { lang: { Character: { isLetter } } })).toEqual([2]);
});
