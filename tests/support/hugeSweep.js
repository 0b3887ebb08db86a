// Calls every method of the big numbers on each mix of huge and small arguments that Java would compile. Prints what
// escaped that is no Java exception; a hang or a crash shows as one of the process.
const { java } = require('javalib');
const { recordedMembers } = require('../oracle/recordings');

const { BigDecimal, BigInteger, MathContext, RoundingMode } = java.math;
const INTS = [1, 5e7, -5e7, 9e8, -9e8, 2 ** 31 - 1, -(2 ** 31)];

const SAMPLES = {
  int: INTS,
  BigDecimal: INTS.flatMap((scale) => [0n, 1n, -7n, 10n ** 20n].map((digits) => new BigDecimal(digits, scale))),
  BigInteger: [0n, -1n, 2n, 3n ** 70n].map((value) => new BigInteger(value)),
  MathContext: [0, 7, 5e7, 2 ** 31 - 1].map((precision) => new MathContext(precision)),
  RoundingMode: [RoundingMode.UP, RoundingMode.UNNECESSARY],
};

const mixesOf = (types) =>
  types.reduce((mixes, type) => mixes.flatMap((mix) => (SAMPLES[type] ?? []).map((value) => [...mix, value])), [[]]);

const escaped = [];
let calls = 0;
for (const type of ['BigDecimal', 'BigInteger']) {
  for (const { kind, name, parameters } of recordedMembers(`java.math.${type}`)) {
    for (const [receiver, ...args] of kind === 'method' ? mixesOf([type, ...parameters]) : []) {
      calls++;
      try {
        receiver[name](...args);
      } catch (error) {
        if (!(error instanceof java.lang.Throwable)) escaped.push(`${receiver}.${name}(${args}): ${error}`);
      }
    }
  }
}
console.log(JSON.stringify({ hasCalls: calls > 0, escaped }));
