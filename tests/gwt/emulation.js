// What a compiler's emulation of the JDK offers, and whether javalib has it.
const { java } = require('../../dist/cjs/java');
const { recordedMembers } = require('../oracle/recordings');
const { createReplay } = require('../oracle/replay');

/** @typedef {{ isStatic: boolean, result?: string, name: string, types?: string[] }} Member A field has no `types`. */
/** @typedef {(qualifiedName: string) => string} EmulatedClass Java source or javap's listing. */

const BOXES = ['Boolean', 'Byte', 'Character', 'Double', 'Float', 'Integer', 'Long', 'Short'];
const NUMERIC_CLASSES = [
  ...['BigDecimal', 'BigInteger', 'MathContext'].map((name) => `java.math.${name}`),
  ...[...BOXES, 'Math', 'StrictMath'].map((name) => `java.lang.${name}`),
  'java.util.Random',
];

// Both forms of text indent a top-level class's members by two spaces.
const MEMBER =
  /^ {2}public ((?:(?:static|final|native|synchronized|strictfp) )*)(?:([\w[\]]+) )?([\w$]+)(?:\(([^)]*)\)|;| =)/gm;
const PACKAGES_AND_TYPE_ARGUMENTS = /\bjava\.(?:[a-z]+\.)+|<[\w.?]+>/g;

/** @type {(emulatedClass: EmulatedClass, qualifiedName: string) => Member[]} */
function publicMembers(emulatedClass, qualifiedName) {
  const text = emulatedClass(qualifiedName).replace(PACKAGES_AND_TYPE_ARGUMENTS, '');
  return [...text.matchAll(MEMBER)]
    .map(([, modifiers, result, name, list]) => ({
      isStatic: modifiers.includes('static'),
      result,
      name,
      types: list === undefined ? undefined : (list.replaceAll('final ', '').match(/(?<=^\s*|,\s*)[\w[\]]+/g) ?? []),
    }))
    .filter(({ name, types }) => `${name}(${types})` !== 'compareTo(Object)'); // The bridge that javac adds.
}

/** @type {(member: Member) => string} As the oracle writes it. */
const signatureOf = ({ result, name, types }) => (types ? `${result ? name : 'new'}(${types})` : name);

/**
 * Replays on javalib what JDK 25 answered for each member that the compiler emulates.
 *
 * @param {EmulatedClass} emulatedClass
 * @returns {{ counts: Record<string, number>, notInJdk: string[], differences: string[] }} A member that javalib
 *   lacks is among the differences.
 */
function compareWithJavalib(emulatedClass) {
  const { accept, report } = createReplay({ java });
  const counts = {};
  const notInJdk = [];
  for (const qualifiedName of NUMERIC_CLASSES) {
    const unseen = new Set(publicMembers(emulatedClass, qualifiedName).map(signatureOf));
    const membersBefore = report.members;
    for (const { calls, ...header } of recordedMembers(qualifiedName)) {
      if (!unseen.delete(header.member)) continue;
      for (const line of [{ ...header, omitted: undefined }, ...calls]) accept(JSON.stringify(line));
    }
    const simpleName = qualifiedName.split('.').at(-1);
    counts[simpleName] = report.members - membersBefore;
    // J2CL leaves Math and StrictMath a default constructor, which javac would refuse to call.
    if (simpleName.endsWith('Math')) unseen.delete('new()');
    notInJdk.push(...[...unseen].map((signature) => `${simpleName}.${signature}`));
  }
  return { counts, notInJdk, differences: report.differences };
}

module.exports = { publicMembers, compareWithJavalib };
