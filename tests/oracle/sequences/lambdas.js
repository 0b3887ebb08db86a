// The lambdas that sequences pass. java/Lambdas.java has the same bodies.
const { is } = require('./describe');

function doubleOf(value) {
  if (typeof value === 'string') return value.split('').reduce((hash, unit) => (hash * 31 + unit.charCodeAt(0)) | 0, 0);
  if (typeof value !== 'object' || value === null) return typeof value === 'function' ? 1 : Number(value);
  if (is(value, 'java.util.Map$Entry')) return doubleOf(value.getKey()) + doubleOf(value.getValue());
  if (is(value, 'java.util.Collection')) return value.size();
  return doubleOf(value.doubleValue?.() ?? value.booleanValue?.() ?? value.charValue?.() ?? value.ordinal?.() ?? 1);
}

const intOf = (value) => (Math.abs(doubleOf(value)) <= 2 ** 31 - 1 ? doubleOf(value) | 0 : 7);
const mix = (args) => (args.reduce((mixed, each) => (mixed * 31 + intOf(each)) | 0, 5) % 7) | 0;
const order = (a, b) => Math.sign(intOf(a) - intOf(b));
const unlessNull = (make) => (call) => ((call.sum & 7) === 7 ? null : make(call));

function innerStream({ java, sum, constant, trace }) {
  const elements = Array.from({ length: sum & 3 }, (_, offset) => constant(offset));
  return java.util.stream.Stream.of$Object_A(elements)
    .peek((each) => trace('inner', each))
    .onClose(() => trace('closed'));
}

const BODIES = {
  nothing: () => {},
  even: ({ sum }) => (sum & 1) === 0,
  mostly: ({ sum }) => (sum & 7) !== 3,
  small: ({ sum }) => sum < 10,
  always: () => true,
  never: () => false,
  intSum: ({ sum }) => (sum + 1) | 0,
  intMix: ({ args }) => mix(args),
  longSum: ({ sum }) => BigInt.asIntN(64, BigInt(sum) * 0x100000001n),
  longMix: ({ args }) => BigInt(mix(args)),
  doubleSum: ({ args }) => args.reduce((sum, each) => sum + doubleOf(each), 0.1),
  doubleMix: ({ args }) => mix(args) / 10,
  first: ({ args }) => args[0],
  last: ({ args }) => args.at(-1),
  constant: ({ constant }) => constant(0),
  optional: unlessNull(({ java, sum, constant }) => java.util.Optional.ofNullable(sum & 3 ? constant(0) : null)),
  stream: unlessNull(innerStream),
  intStream: unlessNull((call) => innerStream(call).mapToInt(intOf)),
  longStream: unlessNull((call) => innerStream(call).mapToLong((each) => BigInt(intOf(each)))),
  doubleStream: unlessNull((call) => innerStream(call).mapToDouble(doubleOf)),
  array: ({ sum }) => new Array(sum).fill(null),
  text: ({ sum }) => `text ${sum}`,
  exception: ({ java }) => new java.lang.IllegalStateException('supplied'),
  arrayList: ({ java }) => new java.util.ArrayList(),
  treeSet: ({ java }) => new java.util.TreeSet(),
  linkedHashMap: ({ java }) => new java.util.LinkedHashMap(),
  treeMap: ({ java }) => new java.util.TreeMap(),
  concurrentMap: ({ java }) => new java.util.concurrent.ConcurrentHashMap(),
  ascending: ({ args: [a, b] }) => order(a, b),
  descending: ({ args: [a, b] }) => 3 * order(b, a),
  byLowBits: ({ args: [a, b] }) => (intOf(a) & 3) - (intOf(b) & 3),
};

function makeLambda({ java, trace }, { type, isTraced, method, bodyName, form, constants, failAt, victim }) {
  let count = 0;
  const body = (...args) => {
    if (isTraced) trace(bodyName, ...args);
    const earlier = count++;
    if (earlier === failAt) throw new java.lang.IllegalStateException('planned');
    if (earlier === 0) victim?.clear();
    const sum = args.length ? args.reduce((total, each) => (total + intOf(each)) | 0, 0) : earlier;
    const constant = (offset) => constants.at(((sum + offset) | 0) % constants.length);
    return BODIES[bodyName]({ java, trace, args, sum, constant });
  };
  if (form === 'function') return body;
  if (form === 'object') return { [method]: body };
  const instance = Object.assign(new (class extends type {})(), {
    [method]: body,
    equals: (other) => other === instance,
  });
  return instance;
}

module.exports = { makeLambda, intOf };
