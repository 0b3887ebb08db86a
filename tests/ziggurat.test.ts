import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { nextExponential, nextGaussian } from '../util/support/ziggurat';

// scripts/ziggurat/generate.js records these from JDK 25.
const draws = gunzipSync(readFileSync(`${__dirname}/ziggurat/draws.txt.gz`))
  .toString()
  .split('\n')
  .map((line) => {
    const [distribution, result, ...longs] = line.trim().split(' ');
    return { distribution, result: Number(result), longs: longs.map(BigInt) };
  });

describe.each([
  ['EXPONENTIAL', nextExponential, 7.57],
  ['GAUSSIAN', nextGaussian, 3.64],
])('%s', (name, draw, tailStart) => {
  const recorded = draws.filter(({ distribution }) => distribution === name);

  test('gives what JDK 25 gave, from as many longs', () => {
    for (const { result, longs } of recorded) {
      let consumed = 0;
      expect([draw(() => longs[consumed++]), consumed]).toEqual([result, longs.length]);
    }
  });

  test('the recording reaches layers, overhangs, rejections and far into the tail', () => {
    const lengths = recorded.filter(({ result }) => Math.abs(result) < tailStart).map(({ longs }) => longs.length);
    expect(lengths).toEqual(expect.arrayContaining([1, 3, 5]));
    expect(recorded.filter(({ result }) => Math.abs(result) > 2 * tailStart).length).toBeGreaterThan(5);
  });
});
