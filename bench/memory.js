// Prints the heap bytes that one price takes. Usage: node --expose-gc bench/memory.js <library>
const libraries = require('./libraries');

const COUNT = 200_000;
const { parse } = libraries[process.argv[2]]('money');

/** @type {() => number} */
function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const prices = Array(COUNT).fill(null);
const before = heapUsed();
for (let index = 0; index < COUNT; index++) prices[index] = parse(`${index >> 1}.${10 + (index % 90)}`);
console.log(Math.round((heapUsed() - before) / prices.length));
