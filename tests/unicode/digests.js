// Computes javalib's side of the lines that Digests.java prints.
const { readFileSync } = require('node:fs');
const path = require('node:path');

// Jest's sandbox makes each use of a global slow.
const { imul } = Math;
const { fromCharCode, fromCodePoint } = String;

const recordingFile = path.join(__dirname, 'digests.txt');

const linesOf = (text) => text.trim().split(/\r?\n/);

const recordedLines = () => linesOf(readFileSync(recordingFile, 'utf8'));

function numberFor(answer) {
  if (typeof answer === 'number' || typeof answer === 'boolean') return +answer;
  if (answer === null) return -1;
  const text = answer.toString();
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

function questionNamed(name, java) {
  if (name === 'format(%S)') return (point) => java.lang.String.format('%S', fromCodePoint(point));
  const [member, type, radix] = name.split(/[(,)]/);
  const method = member.split('.').reduce((owner, key) => owner[key], java.lang.Character);
  return type === 'char' ? (point) => method(fromCharCode(point), +radix) : (point) => method(point, +radix);
}

function digest(ask, plane) {
  let digest = 1;
  for (let point = plane << 16; point < (plane + 1) << 16; point++) {
    digest = imul(((digest << 5) | (digest >>> 27)) ^ numberFor(ask(point)), 0x01000193);
  }
  return (digest >>> 0).toString(36);
}

/** The planes in which javalib's answers are not those that the JDK's line stands for. */
function differingPlanes(line, java) {
  const [name, ...digests] = line.split(' ');
  const ask = questionNamed(name, java);
  return [...digests.keys()].filter((plane) => digest(ask, plane) !== digests[plane]);
}

module.exports = { recordingFile, linesOf, recordedLines, differingPlanes };
