// Times transpiled code against TeaVM's output. With --write it also puts the table and its chart into docs/.
// Usage: npm run bench:transpiled [-- --only 'Maps|Lists'] [--engine Node] [--rounds 25] [--shared] [--write]
const { parseArgs } = require('node:util');
const { table } = require('../../scripts/docSections');
const { chart } = require('../chart');
const { figure, geometricMean, machine, publish, times } = require('../report');
const { buildsOf, speedOver, timeOf } = require('../turns');
const { TEAVM_VERSION } = require('./builds');
const { measure } = require('./measure');
const workloads = require('./workloads');

const ENGINES = ['Node', 'Chromium'];

const { values: options } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    engine: { type: 'string' },
    rounds: { type: 'string', default: '25' },
    shared: { type: 'boolean' },
    write: { type: 'boolean' },
  },
});
const engines = ENGINES.filter((engine) => (options.engine ?? engine) === engine);
const chosen = workloads.filter(({ name }) => new RegExp(options.only).test(name));
if (engines.length === 0) throw new Error(`--engine is one of ${ENGINES.join(' and ')}`);
if (chosen.length === 0) throw new Error(`No workload in bench/transpiled/workloads matches ${options.only}`);
if (options.write && (options.only || options.engine || options.shared)) {
  throw new Error('--write goes with none of --only, --engine and --shared');
}

const titleOf = ({ label, library }) => (library ? `${library}: ${label}` : label);
const groupOf = ({ library, isNarrow }) => (library ? 'Libraries' : isNarrow ? 'Narrow loops' : 'Kernels');
const ratioOf = (row, engine) => speedOver(row.turns, `javalib, ${engine}`, `TeaVM, ${engine}`);

/** @type {(rows: object[], title: string) => string[][]} */
function linesOf(rows, title) {
  const columns = buildsOf(rows[0].turns);
  const means = engines.map((engine) => `**${times(geometricMean(rows.map((row) => ratioOf(row, engine))))}**`);
  return [
    ...rows.map((row) => [
      titleOf(row),
      ...engines.map((engine) => times(ratioOf(row, engine))),
      ...columns.map((column) => figure(timeOf(row.turns, column) / 1000)),
    ]),
    [`**${title}**`, ...means, ...columns.map(() => '')],
  ];
}

measure(chosen, { engines, rounds: Number(options.rounds), shared: options.shared }).then(({ rows, chromium }) => {
  const head = ['Workload', ...engines.map((engine) => `Over TeaVM, ${engine}`), ...buildsOf(rows[0].turns)];
  const linesOfGroup = (group) =>
    linesOf(
      rows.filter((row) => groupOf(row) === group),
      `${group}, geometric mean`,
    );
  const sections = {
    'transpiled-machine': `${machine()}${chromium ? `, with Chromium ${chromium}` : ''}, against TeaVM ${TEAVM_VERSION}.`,
    transpiled: table(head, [...new Set(rows.map(groupOf))].flatMap(linesOfGroup)),
  };
  const bars = rows.map((row) => ({ label: titleOf(row), ratios: engines.map((engine) => ratioOf(row, engine)) }));
  const picture = chart(`Transpiled code: speed over TeaVM ${TEAVM_VERSION}`, engines, bars);
  return publish(sections, { 'transpiled.svg': picture }, options.write);
});
