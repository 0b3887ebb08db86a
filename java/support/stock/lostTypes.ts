// The statics whose meaning depends on a type that JSweet's output no longer has.
import { lostComparatorName } from '../../../internal/messages/jsweet';
import { Enum } from '../../../lang/Enum';
import { String as JavaString } from '../../../lang/String';
import { Arrays } from '../../../util/Arrays';
import { Collections } from '../../../util/Collections';
import { Comparator } from '../../../util/Comparator';
import { List } from '../../../util/List';
import { Locale } from '../../../util/Locale';
import { Map } from '../../../util/Map';
import { Objects } from '../../../util/Objects';
import { Optional } from '../../../util/Optional';
import { Set } from '../../../util/Set';
import { DoubleStream } from '../../../util/stream/DoubleStream';
import { IntStream } from '../../../util/stream/IntStream';
import { LongStream } from '../../../util/stream/LongStream';
import { Stream } from '../../../util/stream/Stream';
import { entering } from './crossing';
import type { Changes } from './facades';
import { ordinalByName } from './jdkEnums';
import { define, defineMissing, type Method } from './values';

type Methods = Record<string, Method>;

/** JSweet passes an array to varargs as one argument. `twin` takes it whole, after `fixed` other arguments. */
function varargs(type: object, name: string, twin: string, fixed = 0): Methods {
  const statics = type as Methods;
  const choose: Method = (...args) =>
    statics[args.length === fixed + 1 && Array.isArray(args[fixed]) ? twin : name](...args);
  return { [name]: choose };
}

function format(...args: unknown[]): unknown {
  const fixed = args[0] instanceof Locale || args[0] === null ? 2 : 1;
  return (JavaString.format as Method)(...(args.length === fixed + 1 ? args.flat() : args));
}

/** A plain array may be an `int[]`, whose copy is padded with zeros. */
function padded(name: 'copyOf' | 'copyOfRange'): Method {
  return (array, ...bounds) => {
    const copy = (Arrays[name] as Method)(array, ...bounds) as unknown[];
    const original = array as unknown[];
    const zero = typeof original[0] === 'number' ? 0 : typeof original[0] === 'boolean' ? false : null;
    return zero === null ? copy : copy.fill(zero, original.length - (bounds.length > 1 ? Number(bounds[0]) : 0));
  };
}

const doublesOf = (stream: unknown): DoubleStream => (stream as Stream<number>).mapToDouble((each) => each);

/** `Arrays.stream` cannot tell `int[]` from `Integer[]`, so a Stream gets the methods that only the primitive ones have. */
export function addPrimitiveMethods(): void {
  const prototype: Methods = Object.getPrototypeOf(Stream.empty());
  const add = (name: string, method: (this: Methods, ...args: unknown[]) => unknown): void =>
    define(prototype, name, entering(method as Method, `Stream.${name}`));
  for (const name of ['sum', 'average', 'summaryStatistics'] as const) {
    add(name, function () {
      return doublesOf(this)[name]();
    });
  }
  for (const name of ['boxed', 'asLongStream', 'asDoubleStream']) {
    add(name, function () {
      return this;
    });
  }
  add('mapToObj', prototype.map);
  for (const name of ['min', 'max']) {
    const method = prototype[name];
    add(name, function (...args) {
      return method.apply(this, args.length ? args : [Comparator.naturalOrder()]);
    });
  }
  const { get } = Optional.prototype;
  defineMissing(Optional.prototype, { getAsInt: get, getAsLong: get, getAsDouble: get });
}

/** `Comparator.comparing(key)` comes out as `Comparator(key)`, and so does every other static. */
function comparatorFrom(...args: unknown[]): unknown {
  if (typeof args[0] !== 'function' || args[0].length !== 1) throw new TypeError(lostComparatorName);
  return (Comparator.comparing as Method)(...args);
}

export const CHANGES = new globalThis.Map<unknown, Changes>([
  [Enum, { statics: { valueOf: ordinalByName } }],
  [JavaString, { statics: { format } }],
  [
    Arrays,
    {
      statics: {
        ...varargs(Arrays, 'asList', 'asList$Object_A'),
        copyOf: padded('copyOf'),
        copyOfRange: padded('copyOfRange'),
      },
    },
  ],
  [Collections, { statics: varargs(Collections, 'addAll', 'addAll$Collection$Object_A', 1) }],
  [Objects, { statics: varargs(Objects, 'hash', 'hash$Object_A') }],
  [Map, { statics: varargs(Map, 'ofEntries', 'ofEntries$Entry_A') }],
  ...[List, Set, Stream].map((type): [unknown, Changes] => [type, { statics: varargs(type, 'of', 'of$Object_A') }]),
  [IntStream, { statics: varargs(IntStream, 'of', 'of$int_A') }],
  [LongStream, { statics: varargs(LongStream, 'of', 'of$long_A') }],
  [DoubleStream, { statics: varargs(DoubleStream, 'of', 'of$double_A') }],
  [Comparator, { call: comparatorFrom }],
]);
