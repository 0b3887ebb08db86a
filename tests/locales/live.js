// Compares the built package with a running JDK 25 in every locale.
// Usage: node tests/locales/live.js [--record]   (--record also rewrites the digests that npm test checks)
const { execFileSync } = require('node:child_process');
const { readFileSync, writeFileSync } = require('node:fs');
const path = require('node:path');
require('javalib/locales');
const { java } = require('javalib');
const { findJdk25 } = require('../../scripts/jdk');
const { answerLines, digestsOf, recordingFile } = require('./answers');

const launcher = path.join(findJdk25(), 'bin', 'java');
const output = execFileSync(launcher, [path.join(__dirname, 'Answers.java')], { encoding: 'utf8', maxBuffer: 2 ** 28 });
const expected = output.trim().split(/\r?\n/);
const digests = `${digestsOf(expected).join('\n')}\n`;
if (process.argv.includes('--record')) writeFileSync(recordingFile, digests);

const fieldsOf = (line) => line.split('\t');
const ours = new Map(answerLines(java).map((line) => [fieldsOf(line)[0], fieldsOf(line)]));
const differences = expected.map(fieldsOf).flatMap((theirs) => {
  const mine = ours.get(theirs[0]) ?? [];
  const at = [...theirs, undefined].findIndex((answer, index) => answer !== mine[index]);
  return at < 0 ? [] : `${theirs[0]}\n  JDK:     ${theirs[at]}\n  javalib: ${mine[at]}`;
});
if (readFileSync(recordingFile, 'utf8') !== digests) differences.push('digests.txt is not what this JDK gives');

for (const difference of differences) console.log(difference);
console.log(`${expected.length} locales and lists, ${differences.length} differences`);
process.exitCode = differences.length ? 1 : 0;
