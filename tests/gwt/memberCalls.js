// Writes Java programs that use each public member of java.math. The lists come from the compiler and from the JDK,
// not from the bindings, so a member that the bindings lack fails to compile or to match the JDK.
const { publicMembers } = require('./emulation');
const { jdk } = require('./toolchain');

/** @typedef {import('./emulation').EmulatedClass} EmulatedClass */
/** @typedef {import('./emulation').Member} Member */

const CLASSES = ['BigDecimal', 'BigInteger', 'MathContext'];

/** Members whose result the JDK does not fix, and the part of it that is fixed. */
const PROJECTIONS = {
  'MathContext.hashCode()': 'Operands.ignore',
};

/** At a low certainty the JDK's own answer changes from run to run. */
const SPECIAL_OPERANDS = {
  'BigInteger.isProbablePrime(int)': { int: 'nextCertainty()' },
};

/** @type {(type: string) => string} */
const capitalised = (type) => type[0].toUpperCase() + type.slice(1);

/** @type {(type: string) => string} */
const operand = (type) => `next${capitalised(type).replace('[]', 's')}()`;

/** @typedef {{ label: string, types: string[], use: (args: string[]) => string }} Usage */

/** @type {(className: string, member: Member) => Usage} */
function usageOf(className, { isStatic, result, name, types }) {
  if (!types) return { label: `${className}.${name}`, types: [], use: () => `${className}.${name}` };
  const label = `${result ? `${className}.${name}` : `new ${className}`}(${types.join(', ')})`;
  if (!result) return { label, types, use: (args) => `new ${className}(${args})` };
  if (isStatic) return { label, types, use: (args) => `${className}.${name}(${args})` };
  return { label, types: [`${className}Receiver`, ...types], use: ([self, ...args]) => `${self}.${name}(${args})` };
}

/** @type {(usage: Usage) => string} */
function callOf({ label, types, use }) {
  const names = types.map((_, index) => `a${index}`);
  const draws = types.map(
    (type, index) =>
      `${type.replace('Receiver', '')} a${index} = in.${SPECIAL_OPERANDS[label]?.[type] ?? operand(type)};`,
  );
  const result = `${PROJECTIONS[label] ?? ''}(${use(names)})`;
  return `Calls.repeat("${label}", ${types.length}, in -> { ${draws.join(' ')} return () -> Show.of(${result}); });`;
}

/** @type {(usage: Usage) => string} Tries every combination of a few operands. */
function identitiesOf({ label, types, use }) {
  const plain = types.map((type) => type.replace('Receiver', ''));
  const names = plain.map((_, index) => `a${index}`);
  const loops = plain.map((type, index) => `for (${type} a${index} : Samples.of${capitalised(type)}())`);
  return `${loops.join(' ')} Samples.print("${label}", () -> ${use(names)}, ${names});`;
}

/** @type {(name: string, statements: string[]) => string} */
const program = (name, statements) => `package app;
import java.math.*;
import java.util.Random;
public class ${name} {
  public static void main(String[] args) {
    ${statements.join('\n    ')}
  }
}`;

/** @type {(listing: EmulatedClass, isWanted?: (member: Member) => unknown) => Usage[]} */
const usagesIn = (listing, isWanted = () => true) =>
  CLASSES.flatMap((name) =>
    publicMembers(listing, `java.math.${name}`)
      .filter(isWanted)
      .map((member) => usageOf(name, member)),
  );

/** @type {(member: Member) => unknown} */
const givesNumber = ({ result, types }) => types && result?.startsWith('Big') && !types.includes('Random');

/** @type {(emulatedClass: EmulatedClass, unreachable: string[]) => Record<string, string>} Sources by their paths. */
function generateMemberCalls(emulatedClass, unreachable) {
  const emulated = usagesIn(emulatedClass);
  const added = usagesIn((name) => jdk('javap', ['-public', name])).filter(
    ({ label }) => !unreachable.includes(label) && !emulated.some((usage) => usage.label === label),
  );
  return {
    'app/Members.java': program('Members', emulated.map(callOf)),
    'app/AddedMembers.java': program('AddedMembers', added.map(callOf)),
    'app/Identities.java': program('Identities', usagesIn(emulatedClass, givesNumber).map(identitiesOf)),
  };
}

module.exports = { generateMemberCalls };
