import { java } from '../java';
import '../java/locales';
import * as operators from '../java/operators';
import * as strings from '../java/strings';
import { readRecording, recordedClasses } from './oracle/recordings';
import { createReplay } from './oracle/replay';

function replay(lines, roots = { java, operators, strings }) {
  const { accept, report } = createReplay(roots);
  lines.forEach(accept);
  return report;
}

test.each(recordedClasses())('%s gives what JDK 25 gave', (className) => {
  const report = replay(readRecording(className));
  expect(report.differences).toEqual([]);
  expect(report.calls).toBeGreaterThan(0);
});

describe('the replay', () => {
  const lines = readRecording('java.lang.Short');
  const withShort = (changes) => {
    const Short = new Proxy(java.lang.Short, {
      get: (type, key) => (Object.hasOwn(changes, key) ? changes[key] : type[key]),
    });
    return replay(lines, { java: { ...java, lang: { ...java.lang, Short } } }).differences;
  };

  test('notices a missing member', () => {
    expect(withShort({ reverseBytes: undefined })).toEqual(['java.lang.Short#reverseBytes(short) is missing']);
  });

  test('notices a wrong value and a wrong message', () => {
    expect(withShort({ toUnsignedInt: Math.abs })[0]).toContain('toUnsignedInt');
    const parseShort = (...args) => {
      try {
        return java.lang.Short.parseShort(...args);
      } catch {
        throw new java.lang.NumberFormatException('other words');
      }
    };
    expect(withShort({ parseShort })[0]).toContain('other words');
  });
});

describe('the replay of sequences', () => {
  afterEach(() => jest.restoreAllMocks());
  const firstDifference = (className) => replay(readRecording(className)).differences[0];
  const { IntSummaryStatistics, Optional } = java.util;

  test('notices a missing member', () => {
    jest.replaceProperty(java.util.Spliterator, 'SORTED', undefined);
    expect(firstDifference('java.util.Spliterator')).toBe('java.util.Spliterator#SORTED is missing');
    const { flatMap } = Optional.prototype;
    delete Optional.prototype.flatMap;
    const difference = firstDifference('java.util.Optional');
    Object.defineProperty(Optional.prototype, 'flatMap', { value: flatMap, writable: true, configurable: true });
    expect(difference).toContain('is missing');
  });

  test('notices a wrong result', () => {
    jest.spyOn(Optional.prototype, 'or').mockReturnValue(Optional.of('other'));
    expect(firstDifference('java.util.Optional')).toContain('other');
  });

  test('notices a wrong state after a call that returns nothing', () => {
    jest.spyOn(IntSummaryStatistics.prototype, 'combine').mockImplementation(() => {});
    expect(firstDifference('java.util.IntSummaryStatistics')).toMatch(/combine[^]*state of/);
  });

  test('notices a lambda that is not called', () => {
    jest.spyOn(Optional.prototype, 'ifPresentOrElse').mockImplementation(() => {});
    const { differences } = replay(readRecording('java.util.Optional'));
    expect(differences.some((each) => /ifPresentOrElse.*\n {2}trace/.test(each))).toBe(true);
  });
});
