// Whole workloads against every decimal library, BigInteger on large numbers, growth and memory.
const { execFileSync } = require('node:child_process');
const { readFileSync } = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { table } = require('../scripts/docSections');
const { compare, JDK } = require('./compare');
const { figure, machine, publish } = require('./report');

const { values: options } = parseArgs({
  options: { write: { type: 'boolean' }, rounds: { type: 'string', default: '5' } },
});

const DECIMAL_PEERS = ['bigdecimal.js', 'decimal.js', 'big.js', 'bignumber.js', 'bigdecimal'];
const PEERS = [...DECIMAL_PEERS, 'long'];

const AGAINST_PEERS = {
  money: 'Money',
  bigMoney: 'Money, 25 digits',
  text: 'Parse and print a price',
  sort: 'Sort prices',
  divide: 'Divide, DECIMAL128',
  sqrt: 'Square root, DECIMAL128',
  parseLong: 'Long.parseLong',
  printLong: 'Long.toString',
};

const AGAINST_BIGINT = {
  add: 'add, 256 bits',
  multiply: 'multiply, 256 bits',
  quotient: 'divide, 256 by 128 bits',
  modPow: 'modPow, 2048 bits',
  prime: 'probablePrime, 2048 bits',
  gcd: 'gcd, 4096 bits',
  modInverse: 'modInverse, 4096 bits',
};

/** @type {(nanoseconds?: number) => string} */
const cell = (nanoseconds) =>
  nanoseconds === undefined ? '' : Number.isNaN(nanoseconds) ? 'differs' : figure(nanoseconds);

/** @type {(nanoseconds: number) => string} */
function withUnit(nanoseconds) {
  const thousands = Math.min(Math.floor(Math.log10(nanoseconds) / 3), 3);
  return `${figure(nanoseconds / 1000 ** thousands)} ${['ns', 'µs', 'ms', 's'][thousands]}`;
}

/** @type {(script: string, ...args: string[]) => any} */
const jsonFrom = (script, ...args) =>
  JSON.parse(execFileSync(process.execPath, ['--expose-gc', path.join(__dirname, script), ...args]));

/** @type {(labels: Record<string, string>, libraries: string[]) => { label: string, times: Record<string, number> }[]} */
const measure = (labels, libraries) =>
  Object.entries(labels).map(([workload, label]) => {
    console.error(`${label}…`);
    return { label, times: compare(workload, libraries, Number(options.rounds)) };
  });

/** @type {(name: string) => string} */
const withVersion = (name) =>
  `${name} ${JSON.parse(readFileSync(path.join(__dirname, '..', 'node_modules', name, 'package.json'), 'utf8')).version}`;

const columns = ['javalib', ...PEERS, 'bigint', JDK];
const races = measure(AGAINST_PEERS, columns).map(({ label, times }) => {
  const [peer] = PEERS.filter((name) => times[name]).sort((a, b) => times[a] - times[b]);
  return { label, times, ratio: times[peer] / times.javalib };
});

const sections = {
  'peers-machine': `${machine()}, against ${PEERS.map(withVersion).join(', ')}.`,
  peers: table(
    ['Workload', 'Over the fastest peer', ...columns],
    races.map(({ label, times, ratio }) => [
      label,
      `**${ratio.toFixed(1)}×**`,
      ...columns.map((name) => cell(times[name])),
    ]),
  ),
  integers: table(
    ['Operation', 'javalib', 'bigint', JDK, 'Time as a share of bigint’s'],
    measure(AGAINST_BIGINT, ['javalib', 'bigint', JDK]).map(({ label, times }) => [
      label,
      ...Object.values(times).map(withUnit),
      (times.javalib / times.bigint).toFixed(2),
    ]),
  ),
  growth: table(
    ['Operation', '10,000 digits', '100,000 digits', 'Exponent'],
    jsonFrom('growth.js').map(([name, small, large]) => [
      name,
      withUnit(small * 1e6),
      withUnit(large * 1e6),
      Math.log10(large / small).toFixed(2),
    ]),
  ),
  memory: table(
    ['javalib', ...DECIMAL_PEERS],
    [['javalib', ...DECIMAL_PEERS].map((name) => jsonFrom('memory.js', name))],
  ),
};

publish(sections, {}, options.write);
