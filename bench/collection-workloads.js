// For bench/collections.js: javalib's way to do some work on `size` elements, and then JavaScript's own, if it has one.
// Each way returns what it built, for its memory to be measured.
const { ArrayDeque, ArrayList, BitSet, HashMap, Integer, LinkedHashMap, LinkedList, Long } = require('javalib');
const { Pattern, PriorityQueue, Random, StringBuilder, StringWriter, TreeMap } = require('javalib');

const ints = (size) => [...new Random(size).ints(size, 0, 2 ** 30).toArray()];
const longs = (size) => ints(size).map((each) => BigInt(each) << 20n);
const words = (size) => ints(size).map((each) => each.toString(36));

/** "Aa" and "BB" have one hash, and so have all strings of as many of those. */
const collidingWords = (size) =>
  Array.from({ length: size }, (_, index) =>
    Array.from({ length: 18 }, (_, bit) => ((index >> bit) & 1 ? 'Aa' : 'BB')).join(''),
  );

/** Their hashes differ, but fall in few buckets. */
const crowdedInts = (size) => Array.from({ length: size }, (_, index) => (index << 13) ^ ((index << 13) >>> 16));

const on = (makeInput, work) => (size) => {
  const input = makeInput(size);
  return () => work(input);
};

function check(isRight) {
  if (!isRight) throw new Error('A workload lost an element.');
}

function putAndGet(map, keys) {
  for (const key of keys) map.put(key, key);
  for (const key of keys) check(map.get(key) !== null);
  return map;
}

function setAndGet(keys) {
  const map = new Map();
  for (const key of keys) map.set(key, key);
  for (const key of keys) check(map.get(key) !== undefined);
  return map;
}

function putAndGetIntegers(map, keys) {
  for (const key of keys) map.put(Integer.valueOf(key), key);
  for (const key of keys) check(map.get(Integer.valueOf(key)) !== null);
  return map;
}

const inHashMap = (makeKeys) => [on(makeKeys, (keys) => putAndGet(new HashMap(), keys)), on(makeKeys, setAndGet)];

function fillAndHalve(queue, values) {
  for (const value of values) queue.offer(value);
  for (let count = values.length >> 1; count > 0; count--) check(queue.poll() !== null);
  return queue;
}

const workloads = {
  'ArrayList add, get, iterate': [
    on(ints, (values) => {
      const list = new ArrayList();
      for (const value of values) list.add(value);
      let index = 0;
      for (const value of list) check(value === list.get(index++));
      return list;
    }),
    on(ints, (values) => {
      const array = [];
      for (const value of values) array.push(value);
      let index = 0;
      for (const value of array) check(value === array[index++]);
      return array;
    }),
  ],
  'ArrayList of Integer, sort': [
    on(ints, (values) => {
      const list = new ArrayList();
      for (const value of values) list.add(Integer.valueOf(value));
      list.sort(null);
      return list;
    }),
    on(ints, (values) => [...values].sort((a, b) => a - b)),
  ],
  'HashMap put, get: numbers': inHashMap(ints),
  'HashMap put, get: Integer': [on(ints, (keys) => putAndGetIntegers(new HashMap(), keys)), on(ints, setAndGet)],
  'HashMap put, get: Long': [
    on(longs, (keys) => {
      const map = new HashMap();
      for (const key of keys) map.put(Long.valueOf(key), key);
      for (const key of keys) check(map.get(Long.valueOf(key)) !== null);
      return map;
    }),
    on(longs, setAndGet),
  ],
  'HashMap put, get: strings': inHashMap(words),
  'HashMap put, get: strings of one hash': inHashMap(collidingWords),
  'HashMap put, get: numbers in few buckets': inHashMap(crowdedInts),
  'HashMap merge, iterate': [
    on(words, (keys) => {
      const counts = new HashMap();
      for (const key of keys) counts.merge(key.slice(0, 3), 1, (a, b) => a + b);
      for (const entry of counts.entrySet()) check(entry.getValue() > 0);
    }),
    on(words, (keys) => {
      const counts = new Map();
      for (const key of keys.map((each) => each.slice(0, 3))) counts.set(key, (counts.get(key) ?? 0) + 1);
      for (const [, count] of counts) check(count > 0);
    }),
  ],
  'LinkedHashMap put, get: strings': [on(words, (keys) => putAndGet(new LinkedHashMap(), keys)), on(words, setAndGet)],
  'TreeMap put, get: Integer': [on(ints, (keys) => putAndGetIntegers(new TreeMap(), keys))],
  'TreeMap put, get: strings': [on(words, (keys) => putAndGet(new TreeMap(), keys))],
  'ArrayDeque offer, poll': [on(ints, (values) => fillAndHalve(new ArrayDeque(), values))],
  'LinkedList offer, poll': [on(ints, (values) => fillAndHalve(new LinkedList(), values))],
  'PriorityQueue offer, poll': [on(ints, (values) => fillAndHalve(new PriorityQueue(), values))],
  'BitSet set, nextSetBit': [
    on(ints, ({ length }) => {
      const bits = new BitSet();
      for (let index = 0; index < length; index++) bits.set(8 * index);
      for (let index = 1; index < length; index++) check(bits.nextSetBit(8 * index - 7) > 0);
      return bits;
    }),
  ],
  'StringBuilder append': [
    on(words, (parts) => {
      const builder = new StringBuilder();
      for (const part of parts) builder.append(part).append(',').append(part.length);
      check(builder.toString().charCodeAt(0) > 0);
      return builder;
    }),
    on(words, (parts) => {
      let text = '';
      for (const part of parts) text += `${part},${part.length}`;
      check(text.charCodeAt(0) > 0);
    }),
  ],
  'StringBuilder append, charAt, setLength': [
    on(words, (parts) => {
      const builder = new StringBuilder();
      for (const part of parts) {
        builder.append(part).append(',');
        check(builder.charAt(builder.length() >> 1) !== '');
        builder.setLength(builder.length() - 1);
      }
      return builder;
    }),
  ],
  'StringWriter write': [
    on(words, (parts) => {
      const writer = new StringWriter();
      for (const part of parts) writer.write(part);
      return writer;
    }),
  ],
  'Matcher find, group': [
    on(
      (size) => words(size).join(' '),
      (text) => {
        const matcher = Pattern.compile('([a-z]+)(\\d*)').matcher(text);
        while (matcher.find()) check(matcher.group(1) !== '');
      },
    ),
    on(
      (size) => words(size).join(' '),
      (text) => {
        for (const match of text.matchAll(/([a-z]+)(\d*)/g)) check(match[1] !== '');
      },
    ),
  ],
};

module.exports = { workloads };
