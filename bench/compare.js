// Times a workload on each library, in a process of its own, once its results have proved equal to javalib's.
const { execFileSync } = require('node:child_process');
const { mkdirSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { findJdk25 } = require('../scripts/jdk');
const data = require('./data');
const { normalised } = require('./results');

const JDK = 'JDK 25';
// A heap that is touched in advance, or a short run would mostly time the page faults of its growth.
const JVM_FLAGS = ['-XX:+UseSerialGC', '-Xms512m', '-Xmn128m', '-XX:+AlwaysPreTouch'];
const folder = path.join(__dirname, '..', 'build', 'bench');

/** @type {(library: string, ...args: string[]) => string} */
function runWorker(library, ...args) {
  const [command, ...start] =
    library === JDK
      ? [path.join(findJdk25(), 'bin', 'java'), ...JVM_FLAGS, path.join(__dirname, 'Worker.java')]
      : [process.execPath, path.join(__dirname, 'worker.js'), library];
  return execFileSync(command, [...start, ...args], { encoding: 'utf8', maxBuffer: 2 ** 28 }).trim();
}

/**
 * Nanoseconds for each row of input, by library; `libraries` includes javalib. One that lacks the operation is left
 * out, and one whose results differ has NaN.
 * @type {(workload: string, libraries: string[], rounds: number) => Record<string, number>}
 */
function compare(workload, libraries, rounds) {
  const file = path.join(folder, `${workload}.txt`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, data[workload].map((row) => row.join(' ')).join('\n'));

  const resultsOf = (library) => runWorker(library, workload, file, 'check').replace(/.+/g, normalised);
  const resultsByLibrary = new Map(libraries.map((library) => [library, resultsOf(library)]));
  const expected = resultsByLibrary.get('javalib');
  const times = {};
  for (const [library, results] of resultsByLibrary) {
    if (results) times[library] = results === expected ? [] : null;
  }
  if (times[JDK] === null) throw new Error(`javalib and the JDK differ on ${workload}`);
  // Taking turns spreads any change in the machine's speed over all the libraries. Noise only adds time, so the
  // best round counts.
  for (let round = 0; round < rounds; round++) {
    for (const library in times) times[library]?.push(Number(runWorker(library, workload, file, 'time')));
  }
  return Object.fromEntries(Object.entries(times).map(([library, each]) => [library, each ? Math.min(...each) : NaN]));
}

module.exports = { compare, JDK, JVM_FLAGS };
