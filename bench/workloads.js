// What is timed. Each workload prepares its operands, then gives a pass over them and a way to read its results as text.

/** @typedef {{ pass: () => unknown, results: () => string[] }} Trial */
/** @typedef {(steps: import('./libraries').Steps, rows: string[][]) => Trial | undefined} Workload */

/** Results go to a ring this long, so that none can be optimised away and none lives long enough to tax the collector. */
const RING = 64;

/** @type {(count: number, step: (index: number) => unknown, show: (value: any, index: number) => string) => Trial} */
function each(count, step, show) {
  const ring = Array(RING).fill(null);
  return {
    pass() {
      for (let index = 0; index < count; index++) ring[index % RING] = step(index);
      return ring;
    },
    results: () => Array.from({ length: count }, (_, index) => show(step(index), index)),
  };
}

/** @type {<T>(rows: string[][], index: number, read: (text: string) => T) => T[]} */
const column = (rows, index, read) => rows.map((row) => read(row[index]));

/** @type {(value: any) => string} */
const text = (value) => value.toString();

/** @type {(printed: string) => string} Reading a unit makes the engine join a string that is still in pieces. */
const joined = (printed) => (printed.charCodeAt(0) ? printed : '');

/** @type {Workload} */
function money({ parse, parseRate = parse, charge, show = text }, rows) {
  if (!charge) return;
  const [prices, rates, zero] = [column(rows, 0, parse), column(rows, 1, parseRate), parse('0.00')];
  function pass() {
    let total = zero;
    for (let index = 0; index < prices.length; index++) total = charge(total, prices[index], rates[index]);
    return total;
  }
  return { pass, results: () => [show(pass())] };
}

/** @type {(name: string) => Workload} */
const onIntegers = (name) => (steps, rows) => {
  const step = steps[name];
  if (!step) return;
  const [a, b, c = a] = rows[0].map((_, index) => column(rows, index, steps.integer));
  return each(rows.length, (index) => step(a[index], b[index], c[index]), text);
};

/** @type {Record<string, Workload>} */
module.exports = {
  money,
  bigMoney: money,

  text({ parse, print }, rows) {
    const texts = column(rows, 0, String);
    return print && each(texts.length, (index) => joined(print(parse(texts[index]))), text);
  },

  sort({ parse, compare, show = text }, rows) {
    if (!compare) return;
    const prices = column(rows, 0, parse);
    const pass = () => prices.slice().sort(compare);
    return { pass, results: () => pass().map((value) => show(value)) };
  },

  divide({ parse, divide, show = text }, rows) {
    if (!divide) return;
    const [a, b, places] = [column(rows, 0, parse), column(rows, 1, parse), column(rows, 2, Number)];
    return each(
      rows.length,
      (index) => divide(a[index], b[index], places[index]),
      (value, index) => show(value, places[index]),
    );
  },

  sqrt({ parse, sqrt, show = text }, rows) {
    if (!sqrt) return;
    const [values, places] = [column(rows, 0, parse), column(rows, 1, Number)];
    return each(
      rows.length,
      (index) => sqrt(values[index], places[index]),
      (value, index) => show(value, places[index]),
    );
  },

  parseLong({ parseLong }, rows) {
    const texts = column(rows, 0, String);
    return parseLong && each(texts.length, (index) => parseLong(texts[index]), text);
  },

  printLong({ parseLong, printLong }, rows) {
    if (!printLong) return;
    const values = column(rows, 0, parseLong);
    return each(values.length, (index) => joined(printLong(values[index])), text);
  },

  ...Object.fromEntries(
    ['add', 'multiply', 'quotient', 'modPow', 'prime', 'gcd', 'modInverse'].map((name) => [name, onIntegers(name)]),
  ),
};
