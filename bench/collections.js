// Prints each workload's time against JavaScript's own way, and how its time and memory grow with ten times the elements.
// Usage: npm run bench:collections [-- part of a workload's name]
const { execFileSync } = require('node:child_process');
const { workloads } = require('./collection-workloads');

// Fewer elements would stay in the young generation, and the growth would show the collector's step.
const [SMALL, LARGE] = [25_000, 250_000];
const ROUNDS = 3;

/** @typedef {(size: number) => () => unknown} Way Makes the input, and gives what is timed. */

/** @type {(way: Way, size: number) => number} The best round's CPU time, each of as many elements in all. */
function nanosecondsPerElement(way, size) {
  const run = way(size);
  const times = Array.from({ length: ROUNDS }, () => {
    const start = process.cpuUsage();
    // The results stay alive, or small ones would die young and cost the collector nothing.
    Array.from({ length: LARGE / size }, run);
    const { user, system } = process.cpuUsage(start);
    return user + system;
  });
  return (Math.min(...times) * 1000) / LARGE;
}

function usedBytes() {
  // The second collection waits for the first one's buffers to be freed.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** @type {(way: Way, size: number) => number} What the result keeps alive, less the input. */
function bytesPerElement(way, size) {
  const run = way(size);
  run();
  const before = usedBytes();
  const kept = Array.from({ length: LARGE / size }, run);
  return (usedBytes() - before) / (kept.length * size);
}

const times = (ratio) => `${ratio.toFixed(1)}×`;

function printRow(name, [ours, native]) {
  const timesOf = (way) => [SMALL, LARGE].map((size) => nanosecondsPerElement(way, size));
  const [[small, large], nativeTimes] = [timesOf(ours), native && timesOf(native)];
  const [fewBytes, manyBytes] = [SMALL, LARGE].map((size) => bytesPerElement(ours, size));
  const growth = (few, many) => times((LARGE / SMALL) * (many / few));
  const cells = [
    name,
    large.toFixed(0),
    native ? times(large / nativeTimes[1]) : '',
    growth(small, large),
    native ? growth(...nativeTimes) : '',
    ...(manyBytes < 0.5 ? ['', ''] : [manyBytes.toFixed(0), growth(fewBytes, manyBytes)]),
  ];
  console.log(`| ${cells.join(' | ')} |`);
}

if (globalThis.gc) {
  // As in a real program, the library has seen every kind of key and element before anything is timed.
  for (const ways of Object.values(workloads)) for (const way of ways) way(2000)();
  console.log(`Node ${process.version}\n`);
  console.log(
    "| Work | ns each | Over JavaScript's own | Time grows | JavaScript's grows | Bytes each | Memory grows |",
  );
  console.log('| --- | --- | --- | --- | --- | --- | --- |');
  for (const [name, ways] of Object.entries(workloads)) if (name.includes(process.argv[2] ?? '')) printRow(name, ways);
} else {
  execFileSync(process.execPath, ['--expose-gc', '--single-threaded', ...process.argv.slice(1)], { stdio: 'inherit' });
}
