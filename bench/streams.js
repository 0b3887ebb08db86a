// Prints each pipeline's time against the same work in Array's methods, and its growth with ten times the elements.
const { ArrayList, Random } = require('javalib');
const { Collectors, IntStream } = require('javalib/java/util/stream');
const { median } = require('./timing');

const isEven = (n) => n % 2 === 0;
const half = (n) => n >> 1;
const byValue = (a, b) => a - b;
const lastDigits = (n) => n % 1000;
const add = (a, b) => a + b;

function groupArray(array) {
  const groups = new Map();
  for (const each of array)
    (groups.get(lastDigits(each)) ?? groups.set(lastDigits(each), []).get(lastDigits(each))).push(each);
  return groups;
}

/** Each is the stream's way and the array's, on the same numbers. */
const workloads = {
  'filter, map, toList': [
    ({ list }) => list.stream().filter(isEven).map(half).toList(),
    ({ array }) => array.filter(isEven).map(half),
  ],
  'filter, sum': [
    ({ ints }) => IntStream.of$int_A(ints).filter(isEven).sum(),
    ({ array }) => array.filter(isEven).reduce(add, 0),
  ],
  average: [({ ints }) => IntStream.of$int_A(ints).average(), ({ array }) => array.reduce(add, 0) / array.length],
  sorted: [({ list }) => list.stream().sorted(byValue).toList(), ({ array }) => [...array].sort(byValue)],
  distinct: [({ list }) => list.stream().distinct().count(), ({ array }) => new Set(array).size],
  groupingBy: [
    ({ list }) => list.stream().collect(Collectors.groupingBy(lastDigits)),
    ({ array }) => groupArray(array),
  ],
  flatMap: [
    ({ ints }) =>
      IntStream.of$int_A(ints)
        .flatMap((n) => IntStream.of(n, n))
        .sum(),
    ({ array }) => array.flatMap((n) => [n, n]).reduce(add, 0),
  ],
};

/** Each of `size` elements, and enough repeats to give every timing as many elements in all. */
function nanosecondsPerElement(run, size) {
  const ints = new Random(size).ints(size, 0, 2 ** 30).toArray();
  const data = { ints, array: [...ints], list: new ArrayList([...ints]) };
  const repeats = 200_000 / size;
  const times = Array.from({ length: 9 }, () => {
    const start = performance.now();
    for (let count = 0; count < repeats; count++) run(data);
    return performance.now() - start;
  });
  return (median(times) * 1e6) / (repeats * size);
}

console.log(
  `Node ${process.version}\n\n| Pipeline | 5 elements | 200,000 elements | From 20,000 to 200,000 |\n| --- | --- | --- | --- |`,
);
for (const [name, ways] of Object.entries(workloads)) {
  const [small, middle, large] = [5, 20_000, 200_000].map((size) =>
    ways.map((run) => nanosecondsPerElement(run, size)),
  );
  const ratios = [small[0] / small[1], large[0] / large[1], (10 * large[0]) / middle[0]];
  console.log(`| ${name} | ${ratios.map((ratio) => `${ratio.toFixed(1)}×`).join(' | ')} |`);
}
