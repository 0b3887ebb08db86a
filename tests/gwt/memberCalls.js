// Writes a Java class that uses each public member of a compiler's own java.math. The list comes from the compiler,
// not from the bindings, so a member that the bindings lack fails to compile or to match the JDK.
const { publicMembers } = require('./emulation');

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
const operand = (type) => `next${type[0].toUpperCase()}${type.slice(1).replace('[]', 's')}()`;

/** @typedef {{ label: string, types: string[], use: (args: string[]) => string }} Usage */

/** @type {(className: string, member: import('./emulation').Member) => Usage} */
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

/** @type {(emulatedClass: import('./emulation').EmulatedClass) => string} */
function generateMemberCalls(emulatedClass) {
  const members = CLASSES.flatMap((name) =>
    publicMembers(emulatedClass, `java.math.${name}`).map((member) => usageOf(name, member)),
  );
  return `package app;
import java.math.*;
import java.util.Random;
public class Members {
  public static void main(String[] args) {
    ${members.map(callOf).join('\n    ')}
  }
}`;
}

module.exports = { generateMemberCalls };
