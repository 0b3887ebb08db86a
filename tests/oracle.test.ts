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
