// Writes the tables of docs/coverage.md from the oracle's recordings. `--check` fails if they are out of date.
const { readFileSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { recordedClasses, recordedMembers } = require('../tests/oracle/recordings');
const { table, withSections } = require('./docSections');

const file = path.join(__dirname, '..', 'docs', 'coverage.md');
const EXCEPTIONS = 'Throwable and its subclasses';

/** @typedef {{ name: string, member: string, omitted?: string, uncompared?: string, ulps?: number }} Member */

const classNames = recordedClasses().filter((name) => name.startsWith('java.') || name === 'strings');

/** @type {(className: string) => string} The table's row: a class's own name, with its package if two share that. */
function rowOf(className) {
  if (className === 'strings') return 'String';
  if (/(Exception|Error|Throwable)$/.test(className)) return EXCEPTIONS;
  if (className.startsWith('java.util.function.')) return 'java.util.function';
  const short = (name) => name.replace(/^([a-z]\w*\.)+/, '');
  return classNames.some((other) => other !== className && short(other) === short(className))
    ? className
    : short(className);
}

/** @type {(className: string) => Member[]} Each once. One with single calls and sequences is compared if either is. */
function distinctMembers(className) {
  const bySignature = new Map();
  for (const each of recordedMembers(className)) {
    if (!bySignature.get(each.member)?.calls.length) bySignature.set(each.member, each);
  }
  return [...bySignature.values()];
}

/** @type {Map<string, Member[]>} */
const membersByClass = new Map();
for (const className of classNames) {
  const name = rowOf(className);
  membersByClass.set(name, [...(membersByClass.get(name) ?? []), ...distinctMembers(className)]);
}

/** @type {(members: Member[]) => number[]} */
function counts(members) {
  const noted = ['ulps', 'uncompared', 'omitted'].map((note) => members.filter((member) => member[note]).length);
  return [members.length, noted.reduce((rest, count) => rest - count, members.length), ...noted];
}

/** @type {(note: 'omitted' | 'uncompared') => string} */
function reasons(note) {
  const byReason = new Map();
  for (const [className, members] of membersByClass) {
    for (const { name, member, [note]: reason } of members.filter((each) => each[note])) {
      const isWholeMethod = members.every((other) => other.name !== name || other[note]);
      const owner = className === EXCEPTIONS ? 'Throwable' : className;
      byReason.set(reason, (byReason.get(reason) ?? new Set()).add(`\`${owner}.${isWholeMethod ? name : member}\``));
    }
  }
  const listed = (names) =>
    names.length > 12 ? `${names.slice(0, 3).join(', ')} and ${names.length - 3} more` : names.join(', ');
  return [...byReason].map(([reason, names]) => `- ${listed([...names])}: ${reason}`).join('\n');
}

withSections(file, {
  members: table(
    ['Class', 'Public members', 'Equal', 'Within 2 ulps', 'Not comparable', 'Left out'],
    [...membersByClass, ['All', [...membersByClass.values()].flat()]].map(([name, members]) => [
      name,
      ...counts(members).map((count) => count || ''),
    ]),
  ),
  omitted: reasons('omitted'),
  uncompared: reasons('uncompared'),
}).then((text) => {
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (readFileSync(file, 'utf8') !== text) throw new Error('docs/coverage.md is out of date: npm run record');
});
