// Replays the recordings through `javalib/jsweet`, and prints the differences. That build changes public methods, so
// this shows that the library's own code does not depend on them.
require('javalib/jsweet');
require('javalib/locales');
const { recordedClasses, recordedMembers } = require('./recordings');
const { createReplay } = require('./replay');

const { java } = globalThis;

const classNamed = (name) => name.split(/[.$]/).reduce((parent, key) => parent?.[key], { java });
const isNumbered = (name) => Boolean(classNamed(name)?._$wrappers);

/** A recorded outcome in the form that stock JSweet expects. */
function stockForm(encoded, member) {
  if (!Array.isArray(encoded)) return encoded;
  const [kind, ...parts] = encoded;
  if (kind === 'long') return Number(parts[0]);
  if (kind === 'bytes' && member === 'toByteArray()') return ['array', ...parts];
  if (kind === 'enum' && isNumbered(parts[0])) return classNamed(parts[0])[parts[1]];
  return encoded.map((part) => stockForm(part));
}

const { accept, report } = createReplay({ java });
// A numeric enum has no methods. Sequences pass longs to lambdas, and are left out.
for (const className of recordedClasses().filter((name) => name.startsWith('java.') && !isNumbered(name))) {
  for (const { calls, ...header } of recordedMembers(className).filter((member) => !member.sequences)) {
    accept(JSON.stringify(header));
    for (const [receiver, args, ...outcomes] of calls) {
      accept(JSON.stringify([receiver, args, ...outcomes.map((outcome) => stockForm(outcome, header.member))]));
    }
  }
}
console.log(JSON.stringify({ hasCalls: report.calls > 0, differences: report.differences }));
