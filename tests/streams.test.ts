// What the oracle cannot show of streams and their companions: JavaScript's own values, wrong types and limits.
import { java } from '../java';
import { recordedMembers } from './oracle/recordings';

const { IllegalStateException, Integer } = java.lang;
const { ArrayList, Comparator, Objects, Optional, OptionalInt, Random, Set, Spliterators } = java.util;
const { Collector, Collectors, DoubleStream, Gatherers, IntStream, LongStream, Stream, StreamSupport } =
  java.util.stream;

const naturals = () => IntStream.iterate(0, (n) => n + 1);

describe('an endless stream', () => {
  test('is read no further than needed', () => {
    const seen = [];
    const squares = naturals()
      .peek((n) => seen.push(n))
      .map((n) => n * n);
    expect(
      squares
        .filter((square) => square > 10)
        .findFirst()
        .getAsInt(),
    ).toBe(16);
    expect(seen).toEqual([0, 1, 2, 3, 4]);
  });

  test('can be inside a flat map, a gatherer or a loop', () => {
    expect([...IntStream.of(1, 2).flatMap(naturals).limit(3).toArray()]).toEqual([0, 1, 2]);
    expect(`${naturals().boxed().gather(Gatherers.windowSliding(2)).limit(2).toList()}`).toBe('[[0, 1], [1, 2]]');
    const [first, second] = naturals().skip(5);
    expect([first, second]).toEqual([5, 6]);
  });
});

test('a size that is known needs no elements', () => {
  expect(
    LongStream.range(0n, 2n ** 62n)
      .skip(2)
      .count(),
  ).toBe(2n ** 62n - 2n);
  expect(new Random(1).ints().count()).toBe(2n ** 63n - 1n);
  expect(() => LongStream.range(0n, 2n ** 62n).toArray()).toThrow(java.lang.OutOfMemoryError);
  expect(() =>
    IntStream.range(0, 2 ** 30)
      .boxed()
      .toList(),
  ).toThrow(java.lang.OutOfMemoryError);
});

test('a range may span every long', () => {
  const [min, max] = [-(2n ** 63n), 2n ** 63n - 1n];
  expect([...LongStream.rangeClosed(min, max).limit(2)]).toEqual([min, min + 1n]);
  const whole = LongStream.rangeClosed(min, max).spliterator();
  expect([whole.estimateSize(), whole.getExactSizeIfKnown()]).toEqual([max, -1n]);
});

test('a parallel stream runs in sequence', () => {
  const seen = [];
  const stream = IntStream.range(0, 5).parallel();
  stream.forEach((n) => seen.push(n));
  expect([stream.isParallel(), seen]).toEqual([true, [0, 1, 2, 3, 4]]);
});

test('close runs every handler, and keeps the later failures with the first', () => {
  const fail = (message) => () => {
    throw new IllegalStateException(message);
  };
  const stream = Stream.concat(Stream.of(1).onClose(fail('a')), Stream.of(2).onClose(fail('b'))).onClose(fail('c'));
  expect.assertions(1);
  try {
    stream.close();
  } catch (error) {
    expect([error, ...error.getSuppressed()].map((each) => each.getMessage())).toEqual(['a', 'b', 'c']);
  }
});

describe("JavaScript's values", () => {
  test('count as boxes', () => {
    expect([...Stream.of(3, Integer.valueOf(3), 1, 2).distinct().sorted()]).toEqual([1, 2, 3]);
    const sides = Stream.of(1, 2, 3).collect(Collectors.partitioningBy((n) => n > 1));
    expect([...sides.get(true)]).toEqual([2, 3]);
    expect(LongStream.of(1, 2n).sum()).toBe(3n);
    expect(`${Optional.of(1e21)}`).toBe('Optional[1.0E21]');
    expect(Optional.of(7n).hashCode()).toBe(7);
  });

  test('undefined is null', () => {
    expect(
      Stream.of(1, undefined)
        .map((n) => (n === null ? undefined : n))
        .toArray(),
    ).toEqual([1, null]);
    expect(Stream.of(1, 2).reduce(0, () => undefined)).toBe(null);
  });

  test('a lone function is a key or an order, by its parameters', () => {
    const byLength = Comparator.comparingInt((word) => word.length);
    expect(byLength.thenComparing((word) => word).compare('b', 'a')).toBe(1);
    expect(byLength.thenComparing((a, b) => b.localeCompare(a)).compare('b', 'a')).toBe(-1);
  });
});

describe("a program's own", () => {
  test('collector is asked for a finisher unless it says that it needs none', () => {
    const own = (...traits) =>
      new (class extends Collector {
        supplier = () => () => new ArrayList();
        accumulator = () => (list, element) => list.add(element);
        finisher = () => (list) => list.size();
        characteristics = () => Set.of(...traits);
      })();
    expect(Stream.of('a', 'b').collect(own())).toBe(2);
    expect(`${Stream.of('a', 'b').collect(own(Collector.Characteristics.IDENTITY_FINISH))}`).toBe('[a, b]');
    expect(`${Stream.of('a', 'b').collect(Collectors.groupingBy(() => 'all', own()))}`).toBe('{all=2}');
  });

  test('stream gets the default methods', () => {
    const inner = Stream.of(1, 2, 3);
    class Wrapper extends Stream {
      spliterator = () => inner.spliterator();
      isParallel = () => false;
      close = jest.fn();
    }
    const wrapper = new Wrapper();
    const taken = wrapper.takeWhile((n) => n < 3);
    expect(`${taken.toList()}`).toBe('[1, 2]');
    taken.close();
    expect(wrapper.close).toHaveBeenCalledTimes(1);
  });

  test.each([
    [2, 'Accept exceeded fixed size of 2'],
    [4, 'End size 3 is less than fixed size 4'],
  ])('spliterator that claims %d elements of 3 is found out', (size, message) => {
    const liar = Spliterators.spliterator(Stream.of(1, 2, 3).iterator(), size, 0);
    expect(() => StreamSupport.stream(liar, false).toArray()).toThrow(message);
  });
});

test('toArray takes a longer array only if the size was unknown', () => {
  const ofLength = (length) => () => new Array(length).fill(null);
  const unsized = () => Stream.of(1, 2).filter(() => true);
  expect(unsized().toArray(ofLength(3))).toEqual([1, 2, null]);
  expect(() => unsized().toArray(ofLength(1))).toThrow('does not fit');
  expect(() => Stream.of(1, 2).toArray(ofLength(3))).toThrow('Begin size 2 is not equal to fixed size 3');
});

test('the messages of NullPointerException that a program chooses or reads', () => {
  const messageOf = (call) => {
    try {
      return ['returned', call()];
    } catch (error) {
      return error instanceof java.lang.NullPointerException ? error.getMessage() : error;
    }
  };
  const calls = [
    () => Objects.requireNonNull(null),
    () => Objects.requireNonNull(null, 'rate'),
    () => Objects.requireNonNull(null, () => 'late'),
    () => Objects.requireNonNullElse(null, null),
    () => Objects.requireNonNullElseGet(null, null),
    () => Objects.requireNonNullElseGet(null, () => null),
    () => Stream.of(1).collect(Collectors.groupingBy(() => null)),
  ];
  expect(calls.map(messageOf)).toEqual([
    ...[null, 'rate', 'late', 'defaultObj', 'supplier', 'supplier.get()'],
    'element cannot be mapped to a null key',
  ]);
});

describe('a wrong type is a TypeError', () => {
  const RECEIVERS = {
    'stream.Stream': () => Stream.of(1),
    'stream.IntStream': () => IntStream.of(1),
    'stream.LongStream': () => LongStream.of(1),
    'stream.DoubleStream': () => DoubleStream.of(1),
    'stream.Collectors': null,
    'stream.Gatherers': null,
    'stream.Gatherer': () => Gatherers.windowFixed(1),
    'stream.StreamSupport': null,
    Spliterators: null,
    Comparator: () => Comparator.naturalOrder(),
  };

  test.each(Object.entries(RECEIVERS))('in the arguments of %s', (name, receiver) => {
    const type = name.split('.').reduce((scope, part) => scope[part], java.util);
    const checked = recordedMembers(`java.util.${name}`).filter(
      ({ parameters }) => !parameters.every((parameter) => parameter.startsWith('Object')),
    );
    expect(checked.length).toBeGreaterThan(4);
    for (const { kind, name: method, parameters } of checked) {
      const call = () => (kind === 'static' ? type : receiver())[method](...parameters.map(() => ({})));
      expect(call).toThrow(/^\w+\.\w+: expected /);
    }
  });

  test.each([
    [
      'IntStream.map',
      () =>
        IntStream.of(1)
          .map((n) => n / 2)
          .sum(),
    ],
    [
      'Stream.mapToLong',
      () =>
        Stream.of('a')
          .mapToLong((text) => text)
          .sum(),
    ],
    [
      'Stream.flatMap',
      () =>
        Stream.of(1)
          .flatMap((n) => [n])
          .count(),
    ],
    [
      'Stream.flatMapToInt',
      () =>
        Stream.of(1)
          .flatMapToInt((n) => Stream.of(n))
          .count(),
    ],
    ['IntStream.reduce', () => IntStream.of(2 ** 30, 2 ** 30).reduce(0, (a, b) => a + b)],
    [
      'Stream.sorted',
      () =>
        Stream.of(1, 2)
          .sorted((a, b) => a > b)
          .toList(),
    ],
    ['Collectors.summingInt', () => Stream.of(0.5).collect(Collectors.summingInt((n) => n))],
    ['Optional.flatMap', () => Optional.of(1).flatMap((n) => n)],
    ['OptionalInt.orElseGet', () => OptionalInt.empty().orElseGet(() => '1')],
  ])('in what a function gives to %s', (method, call) => {
    expect(call).toThrow(`${method}: expected `);
  });
});

test("a box's Optional works in a program that has not loaded the class", () => {
  jest.isolateModules(() => {
    const { Long } = require('../lang/Long');
    const described = Long.valueOf(5).describeConstable();
    expect(`${described.map((value) => value.intValue() + 1).filter((value) => value > 5)}`).toBe('Optional[6]');
    expect(described.equals(Optional.of(5n))).toBe(true);
  });
});
