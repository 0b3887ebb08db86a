// The oracle's committed output: one gzipped file of lines for each class.
const { mkdirSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { gunzipSync, gzipSync } = require('node:zlib');

const folder = path.join(__dirname, 'recordings');
const SUFFIX = '.jsonl.gz';
const fileOf = (className) => path.join(folder, className.replaceAll('$', '.') + SUFFIX);

const recordedClasses = () => readdirSync(folder).map((file) => file.slice(0, -SUFFIX.length));

const readRecording = (className) =>
  gunzipSync(readFileSync(fileOf(className)))
    .toString()
    .split('\n');

/** The class's members: each one's header, with its `name`, its `parameters` and its recorded `calls`. */
function recordedMembers(className) {
  const members = [];
  for (const line of readRecording(className)) {
    const parsed = JSON.parse(line);
    if (Array.isArray(parsed)) members.at(-1).calls.push(parsed);
    else {
      const [name, ...parameters] = parsed.member.split(/[(,)]/).filter(Boolean);
      members.push({ ...parsed, name, parameters, calls: [] });
    }
  }
  return members;
}

function writeRecording(className, lines) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(fileOf(className), gzipSync(lines.join('\n'), { level: 9 }));
}

module.exports = { recordedClasses, readRecording, recordedMembers, writeRecording };
