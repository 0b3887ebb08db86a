// Every everyday operation of BigDecimal and BigInteger, on three sizes. BIGDECIMAL_JS names the folder of a further
// build of that library to measure.
const { execFileSync } = require('node:child_process');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { table } = require('../../scripts/docSections');
const { chart } = require('../chart');
const { figure, geometricMean, machine, publish, times } = require('../report');
const { buildsOf, speedOver, timeOf } = require('../turns');

/** @typedef {{ operation: string, size: string, turns: import('../turns').Turns }} Case */

const LOSS = 0.9;
const PROCESSES = 5;

const { values: options } = parseArgs({
  options: { write: { type: 'boolean' }, rounds: { type: 'string', default: '40' } },
});

/** @type {(name: string) => { operation: string, size: string, rounds: import('../turns').Round[] }[]} */
const measureOnce = (name) =>
  JSON.parse(
    execFileSync(process.execPath, [path.join(__dirname, 'measure.js'), name, options.rounds], { maxBuffer: Infinity }),
  );

/** @type {(name: string) => Case[]} */
function measure(name) {
  const runs = Array.from({ length: PROCESSES }, () => measureOnce(name));
  return runs[0].map(({ operation, size }, index) => ({
    operation,
    size,
    turns: runs.map((cases) => cases[index].rounds),
  }));
}

const distinct = (cases, key) => [...new Set(cases.map((each) => each[key]))];
const peersOf = (cases) => buildsOf(cases[0].turns).filter((library) => library !== 'javalib');
const ratioOf = (each, peer) => speedOver(each.turns, 'javalib', peer);
const meanOf = (cases, peer) => geometricMean(cases.map((each) => ratioOf(each, peer)));
const casesOf = (cases, operation) => cases.filter((each) => each.operation === operation);

/** @type {(cases: Case[]) => string} */
function details(cases) {
  const sizes = distinct(cases, 'size');
  const cell = (each) =>
    each
      ? `${figure(timeOf(each.turns, 'javalib'))} (${peersOf(cases)
          .map((peer) => times(ratioOf(each, peer)))
          .join(', ')})`
      : '';
  const rows = distinct(cases, 'operation').map((operation) => [
    operation,
    ...sizes.map((size) => cell(casesOf(cases, operation).find((each) => each.size === size))),
  ]);
  return table(['Operation', ...sizes], rows);
}

/** @type {(cases: Case[]) => string} */
function summary(cases) {
  const rows = peersOf(cases).map((peer) => {
    const losses = cases.filter((each) => ratioOf(each, peer) < LOSS);
    const list = losses.map(({ operation, size }) => `${operation}, ${size}`).join('; ');
    return [peer, `**${times(meanOf(cases, peer))}**`, list || 'None'];
  });
  return table(['Peer', `Geometric mean of ${cases.length} cases`, `Cases under ${LOSS}×`], rows);
}

const [decimals, integers] = [measure('decimals'), measure('integers')];
const bars = distinct(decimals, 'operation').map((label) => ({
  label,
  ratios: peersOf(decimals).map((peer) => meanOf(casesOf(decimals, label), peer)),
}));

publish(
  {
    'table-machine': `${machine()}.`,
    'decimals-summary': summary(decimals),
    decimals: details(decimals),
    'integer-operations': `${details(integers)}\n\nThe geometric mean is ${times(meanOf(integers, 'bigint'))}.`,
  },
  { 'performance.svg': chart('BigDecimal: speed over its peer, mean of the sizes', peersOf(decimals), bars) },
  options.write,
);
