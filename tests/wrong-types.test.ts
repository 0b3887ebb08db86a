// Takes a call that the JDK answered for every public member, and spoils one argument at a time.
import { java } from '../java';
import * as operators from '../java/operators';
import * as strings from '../java/strings';
import { createCodec, stringFunctionOf } from './oracle/codec';
import { recordedClasses, recordedMembers } from './oracle/recordings';

const { resolve, decode } = createCodec({ java, operators });

/** Each value, with the parameter types that may take it. */
const STRANGERS = [
  [{}, /^$/],
  [Symbol('stranger'), /^$/],
  [new Date(0), /^$/],

  [true, /^boolean$/i],
  ['12', /^(String|CharSequence)$/],
  [1.5, /^(float|double)$/i],
  [NaN, /^(float|double)$/i],
  [2 ** 31, /^(float|double|long)$/i],
  [2 ** 53, /^(float|double)$/i],
  [1n, /^(float|double|long)$/i],
  [2n ** 63n, /^$/],
];

/** The constructors that bridge from a native bigint of any size. */
const isBridge = (member, index, value) =>
  typeof value === 'bigint' && index === 0 && member.kind === 'new' && /\.Big(Integer|Decimal)$/.test(member.class);

/** A string there selects an overload that is protected, or whose parameters are spread. */
const TAKES_A_STRING = /^java.lang.String#(format\(Locale|join)|(Completion|Execution)Exception#new\(Throwable/;

function invoke(member, receiver, args) {
  if (member.class === 'strings') return stringFunctionOf({ strings }, member)(receiver, args);
  const type = resolve(member.class);
  return member.kind === 'new' ? new type(...args) : (receiver ?? type)[member.name](...args);
}

function faultsOf(member, overloads) {
  const call = member.calls.find(([, args, result]) => !result?.throws && !args.includes(null));
  const faults = [];
  for (const index of call ? member.parameters.keys() : []) {
    const types = overloads.map(({ parameters }) => parameters[index]);
    if (types.some((type) => /^Object/.test(type))) continue;
    for (const [value, takers] of STRANGERS) {
      if (types.some((type) => takers.test(type)) || isBridge(member, index, value)) continue;
      if (typeof value === 'string' && TAKES_A_STRING.test(`${member.class}#${member.member}`)) continue;
      const args = call[1].map((encoded, at) => (at === index ? value : decode(encoded)));
      let outcome;
      try {
        outcome = `returned ${invoke(member, decode(call[0]), args)}`;
      } catch (error) {
        outcome = `${error}`;
      }
      const isClear = new RegExp(`^TypeError: \\S*\\b${member.name}\\b.*: expected `).test(outcome);
      if (!isClear) faults.push(`${member.member} with ${String(value)} at ${index}: ${outcome}`);
    }
  }
  return faults;
}

const hasCalls = (member) => member.kind !== 'field' && !member.sequences;

// `matching` is a driver of the oracle's own.
const classesWithCalls = recordedClasses().filter(
  (name) => name !== 'matching' && recordedMembers(name).some(hasCalls),
);

test.each(classesWithCalls)('%s names the method and the type it expected', (className) => {
  const members = recordedMembers(className).filter(({ kind }) => kind !== 'field');
  const overloadsOf = ({ name, parameters }) =>
    members.filter((other) => other.name === name && other.parameters.length === parameters.length);
  expect(members.filter(hasCalls).flatMap((member) => faultsOf(member, overloadsOf(member)))).toEqual([]);
});

test('an array is checked element by element', () => {
  const { BigDecimal, BigInteger } = java.math;
  for (const element of [256, -129, 1.5, '1', {}])
    expect(() => new BigInteger([1, element])).toThrow('expected a byte');
  for (const element of [1, '12', {}]) expect(() => new BigDecimal(['1', element])).toThrow('expected a char');
  expect(() => java.sql.Numeric.createFromIntegerArray([1.5])).toThrow('expected an int');
});

test('Numeric does the same', () => {
  const { Numeric } = java.sql;
  const takingArguments = (owner) =>
    Object.getOwnPropertyNames(owner).filter(
      (name) => typeof owner[name] === 'function' && owner[name].length && !['equals', 'toLocaleString'].includes(name),
    );
  const [statics, methods] = [Numeric, Numeric.prototype].map(takingArguments);
  expect([statics.length, methods.length]).not.toContain(0);
  for (const value of [{}, true, 1.5, 2n ** 63n]) {
    for (const name of statics) expect(() => Numeric[name](value, value)).toThrow(`Numeric.${name}: expected `);
    for (const name of methods) expect(() => Numeric.ONE[name](value, value)).toThrow(`Numeric.${name}: expected `);
    expect(() => new Numeric(value)).toThrow('new Numeric: expected ');
  }
});
