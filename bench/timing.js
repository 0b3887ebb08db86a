/** @type {(values: number[]) => number} */
const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

/** @type {(pass: () => unknown, milliseconds: number) => number} The median nanoseconds of passes run for that long. */
function timePasses(pass, milliseconds) {
  const times = [];
  const end = performance.now() + milliseconds;
  do {
    const start = performance.now();
    pass();
    times.push((performance.now() - start) * 1e6);
  } while (performance.now() < end);
  return median(times);
}

module.exports = { median, timePasses };
