// Compares the built package with a running JDK 25 on every code point.
// Usage: node tests/unicode/live.js [--record]   (--record also rewrites the digests that npm test checks)
const { execFileSync } = require('node:child_process');
const { writeFileSync } = require('node:fs');
const path = require('node:path');
const { java } = require('javalib');
const { findJdk25 } = require('../../scripts/jdk');
const { differingPlanes, linesOf, recordedLines, recordingFile } = require('./digests');

const launcher = path.join(findJdk25(), 'bin', 'java');
const output = execFileSync(launcher, [path.join(__dirname, 'Digests.java')], { encoding: 'utf8' });
if (process.argv.includes('--record')) writeFileSync(recordingFile, output);

const lines = linesOf(output);
const differences = lines.flatMap((line) =>
  differingPlanes(line, java).map((plane) => `${line.split(' ')[0]} differs in plane ${plane}`),
);
if (recordedLines().join() !== lines.join()) differences.push('tests/unicode/digests.txt is not what this JDK gives');

for (const difference of differences) console.log(difference);
console.log(`${lines.length} questions about every code point, ${differences.length} differences`);
process.exitCode = differences.length ? 1 : 0;
