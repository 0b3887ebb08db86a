// Replays the recordings through `javalib/jsweet`, and prints the differences. That build changes public methods, so
// this shows that the library's own code does not depend on them.
require('javalib/jsweet');
const { readRecording, recordedClasses } = require('./recordings');
const { createReplay } = require('./replay');

const { java } = globalThis;

/** A recorded outcome in the form that stock JSweet expects. */
function stockForm(encoded, member) {
  if (!Array.isArray(encoded)) return encoded;
  const [kind, ...parts] = encoded;
  if (kind === 'long') return Number(parts[0]);
  if (kind === 'bytes' && member === 'toByteArray()') return ['array', ...parts];
  if (kind === 'enum' && member === 'getRoundingMode()') return java.math.RoundingMode[parts[1]];
  return encoded.map((part) => stockForm(part));
}

const { accept, report } = createReplay({ java });
let member;
// RoundingMode is a numeric enum there, with no methods.
for (const className of recordedClasses().filter((name) => /^java\.(?!math\.RoundingMode)/.test(name))) {
  for (const line of readRecording(className)) {
    const parsed = JSON.parse(line);
    if (!Array.isArray(parsed)) member = parsed.member;
    accept(
      Array.isArray(parsed)
        ? JSON.stringify(parsed.map((part, at) => (at < 2 ? part : stockForm(part, member))))
        : line,
    );
  }
}
console.log(JSON.stringify({ hasCalls: report.calls > 0, differences: report.differences }));
