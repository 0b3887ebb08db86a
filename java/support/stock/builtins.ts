// JSweet looks for some of Java's methods on JavaScript's own classes: `Integer::sum` becomes `Number.sum`, and
// `text.strip()` stays as it is. These are added where they are missing, hidden as JavaScript's own are.
import { ambiguousReference } from '../../../internal/messages/jsweet';
import { doubleToInt, doubleToLong } from '../../../internal/saturatingCasts';
import { compareOf, equalsOf } from '../../../lang/support/classes/values';
import * as strings from '../../strings';
import type { Members } from '../install';
import { entering } from './crossing';
import { define, defineMissing, isMethod, type Method } from './values';

/** Other libraries take a value with one of these for an object of theirs, and JSweet never calls the rest. */
const KEPT_OFF_STRINGS = ['hashCode', 'getClass', 'describeConstable', 'newString'];

const methodsOf = (helper: Members): Record<string, Method> =>
  Object.fromEntries(
    Object.entries(helper).filter(([name, member]) => isMethod(name, member) && !name.includes('$')),
  ) as never;

/** Integer's method or Long's: the output does not say. Where both take the arguments, they must agree. */
function ofEitherWidth(name: string, narrow: Method, wide: Method): Method {
  return (...args) => {
    const result = wide(...args);
    const fitsInt = args.every((each) => typeof each !== 'number' || (each | 0) === each);
    if (fitsInt && narrow(...args) !== result) throw new TypeError(ambiguousReference(name));
    return result;
  };
}

function numberStatics(helpers: Record<string, Members>): Members {
  const [ints, longs, doubles] = [helpers.Integer, helpers.Long, helpers.Double].map(methodsOf);
  const shared = Object.keys(ints).filter((name) => Object.hasOwn(longs, name));
  return {
    ...methodsOf(helpers.Byte),
    ...methodsOf(helpers.Short),
    ...methodsOf(helpers.Float),
    ...doubles,
    ...ints,
    ...longs,
    ...Object.fromEntries(shared.map((name) => [name, ofEitherWidth(name, ints[name], longs[name])])),
    // On whole numbers these give what Integer's and Long's do, with JSweet's own `+`.
    ...{ sum: doubles.sum, max: doubles.max, min: doubles.min, compare: doubles.compare },
  };
}

/** Object's `valueOf` is there already, and takes no argument. */
function addValueOf(type: object, valueOf: Method): void {
  if (Object.hasOwn(type, 'valueOf')) return;
  define(type, 'valueOf', function (this: object, ...args: unknown[]) {
    return args.length ? valueOf(...args) : this;
  });
}

/** Functions of a value, as methods on its prototype. */
function asMethods(functions: Record<string, unknown>): Members {
  const entries = Object.entries(functions as Record<string, Method>).map(([name, body]) => [
    name,
    function (this: object, ...args: unknown[]) {
      return body(this.valueOf(), ...args);
    },
  ]);
  return Object.fromEntries(entries);
}

export function extendBuiltins(helpers: Record<string, Members>): void {
  defineMissing(Math, helpers.Math);
  defineMissing(Number, numberStatics(helpers));
  defineMissing(Boolean, methodsOf(helpers.Boolean));
  defineMissing(String, { ...methodsOf(helpers.Character), ...methodsOf(helpers.String) });
  addValueOf(Number, (value) => (helpers.Double.valueOf as Method)(value));
  addValueOf(Boolean, helpers.Boolean.valueOf as Method);
  addValueOf(String, helpers.String.valueOf as Method);

  const itself = (value: unknown): unknown => value;
  const conversions = {
    intValue: doubleToInt,
    longValue: (value: number) => Number(doubleToLong(value)),
    floatValue: Math.fround,
    doubleValue: itself,
  };
  defineMissing(Number.prototype, asMethods({ ...conversions, compareTo: compareOf, equals: equalsOf }));
  defineMissing(Boolean.prototype, asMethods({ booleanValue: itself }));
  const onText = Object.entries(strings)
    .filter(([name]) => !KEPT_OFF_STRINGS.includes(name))
    .map(([name, body]) => [name, entering(body as Method, `String.${name}`)]);
  defineMissing(String.prototype, asMethods({ ...Object.fromEntries(onText), charValue: itself }));
}
