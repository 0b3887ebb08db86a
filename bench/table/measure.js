// Times every operation at every size, in one process, so that the engine has seen them all, as in a real program.
// Prints JSON. Usage: node bench/table/measure.js decimals|integers [rounds] [pattern of the cases to time]
const path = require('node:path');
const { normalised } = require('../results');
const operands = require('./operands');

const [table, rounds = 25, only = '.'] = process.argv.slice(2);
const [WARM_MILLISECONDS, SLICE_MILLISECONDS, RING] = [12, 1, 64];

/** A copy of the table's steps for each library, or the engine would compile each step for all of them at once. */
function freshSteps() {
  delete require.cache[require.resolve(`./${table}`)];
  return require(`./${table}`);
}

function libraries() {
  const javalib = freshSteps().javalib();
  if (table === 'integers') return { javalib, bigint: freshSteps().bigint() };
  const other = process.env.BIGDECIMAL_JS;
  const builds = [path.join(__dirname, '../../node_modules/bigdecimal.js'), ...(other ? [path.resolve(other)] : [])];
  const named = (build) => `bigdecimal.js ${require(path.join(build, 'package.json')).version}`;
  return { javalib, ...Object.fromEntries(builds.map((build) => [named(build), freshSteps().bigdecimalJs(build)])) };
}

/** Results go here, so that none can be optimised away and none lives long enough to tax the collector. */
const ring = Array(RING).fill(null);

/** @type {(trial: { step: Function, rows: object[] }, milliseconds: number) => number} Nanoseconds for each row. */
function slice({ step, rows }, milliseconds) {
  const start = performance.now();
  let [calls, elapsed] = [0, 0];
  for (; elapsed < milliseconds; elapsed = performance.now() - start, calls += rows.length) {
    for (let index = 0; index < rows.length; index++) ring[index % RING] = step(rows[index]);
  }
  return (elapsed * 1e6) / calls;
}

/** One round. The libraries go first in turn, since the first finds the processor's caches full of other work. */
function takeTurns(trials, round) {
  const times = Object.fromEntries(trials.map(({ library }) => [library, 0]));
  for (let turn = 0; turn < trials.length; turn++) {
    const trial = trials[(round + turn) % trials.length];
    times[trial.library] = slice(trial, SLICE_MILLISECONDS);
  }
  return times;
}

function makeCases() {
  const { rowOf, FIRST_SIZE_ONLY } = freshSteps();
  const all = Object.entries(libraries());
  return Object.entries(operands).flatMap(([size, pairs], sizeIndex) => {
    const rows = all.map(([, { read }]) => pairs.map((pair) => rowOf(read, pair)));
    return Object.keys(all[0][1].steps)
      .filter((operation) => sizeIndex === 0 || !FIRST_SIZE_ONLY.includes(operation))
      .map((operation) => ({
        operation,
        size,
        trials: all.map(([library, { steps }], at) => ({ library, step: steps[operation], rows: rows[at] })),
      }));
  });
}

function checkResults({ operation, size, trials }) {
  const [expected, ...others] = trials.map(({ step, rows }) => rows.map((row) => normalised(`${step(row)}`)).join());
  const wrong = others.findIndex((results) => results !== expected);
  if (wrong >= 0) throw new Error(`javalib and ${trials[wrong + 1].library} differ on ${operation}, ${size}`);
}

const cases = makeCases();
cases.forEach(checkResults);
const timed = cases.filter(({ operation, size }) => new RegExp(only).test(`${operation}, ${size}`));
for (const trial of timed.flatMap((each) => each.trials)) slice(trial, WARM_MILLISECONDS);
const results = timed.map(({ operation, size }) => ({ operation, size, rounds: [] }));
for (let round = 0; round < rounds; round++) {
  timed.forEach(({ trials }, index) => results[index].rounds.push(takeTurns(trials, round)));
}
console.log(JSON.stringify(results));
