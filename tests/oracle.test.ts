import { java } from '../java';
import * as operators from '../java/operators';
import { readRecording, recordedClasses } from './oracle/recordings';
import { createReplay } from './oracle/replay';

function replay(lines, roots = { java, operators }) {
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
