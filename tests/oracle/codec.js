// Turns the oracle's JSON values into javalib's, and back. java/Encoding.java is the other half.
const { createMatching } = require('./matching');

const BOX_GETTERS = {
  'java.lang.Boolean': 'booleanValue',
  'java.lang.Byte': 'byteValue',
  'java.lang.Character': 'charValue',
  'java.lang.Double': 'doubleValue',
  'java.lang.Float': 'floatValue',
  'java.lang.Integer': 'intValue',
  'java.lang.Long': 'longValue',
  'java.lang.Short': 'shortValue',
};

const TYPED_ARRAYS = {
  byte: Int8Array,
  short: Int16Array,
  char: Uint16Array,
  int: Int32Array,
  long: BigInt64Array,
  float: Float32Array,
  double: Float64Array,
};

/** By its tag, since jest's tests and the library may see different realms. */
const primitiveOfTyped = (array) =>
  Object.keys(TYPED_ARRAYS).find((primitive) => TYPED_ARRAYS[primitive].name === array[Symbol.toStringTag]);

/** Undefined for a type that has no typed array. */
const typedArrayOf = (primitive, elements) =>
  TYPED_ARRAYS[primitive]?.from(primitive === 'char' ? elements.map((unit) => unit.charCodeAt(0)) : elements);

/** The name that serves a signature: its twin's (`abs$int`) where it has one. Undefined if `owner` lacks it. */
function chooseMember(owner, signature) {
  const [name, ...parameters] = signature.split(/[(,)]/).filter(Boolean);
  // Inherited members count, except those that every JavaScript function or object has.
  const has = (key) =>
    owner?.[key] !== undefined && owner[key] !== Function.prototype[key] && owner[key] !== Object.prototype[key];
  return [[name, ...parameters].join('$').replaceAll('[]', '_A'), name].find(has);
}

/** What calls a member of the subject `strings`, or null. There a method takes its receiver first. */
function stringFunctionOf({ strings }, header) {
  if (header.member === 'new(int[],int,int)') {
    return (_, [array, ...slice]) => strings.newString(Array.isArray(array) ? Int32Array.from(array) : array, ...slice);
  }
  if (header.kind === 'new') return (_, args) => strings.newString(...args);
  const name = header.member.replace(/[(].*/, '');
  return Object.hasOwn(strings, name) ? (receiver, args) => strings[name](receiver, ...args) : null;
}

/** `roots` holds `java`, and `operators` and `strings` if there are any to replay. */
function createCodec(roots) {
  const standIns = { matching: createMatching(roots.java) };
  const resolve = (name) => standIns[name] ?? name.split(/[.$]/).reduce((scope, part) => scope?.[part], roots);
  const { BigDecimal, BigInteger } = roots.java.math;

  const decoders = {
    long: (digits) => BigInt(digits),
    double: (text) => Number(text),
    bytes: (...bytes) => Int8Array.from(bytes),
    array: (...elements) => elements.map(decode),
    BigInteger: (digits) => new BigInteger(BigInt(digits)),
    BigDecimal: (digits, scale) => new BigDecimal(new BigInteger(BigInt(digits)), scale),
    box: (name, primitive) => resolve(name).valueOf(decode(primitive)),
    enum: (name, constant) => resolve(name)[constant],
    field: (name, field) => resolve(name)[field],
    make: (name, member, ...args) =>
      member === 'new' ? new (resolve(name))(...args.map(decode)) : resolve(name)[member](...args.map(decode)),
  };

  function decode(value) {
    return Array.isArray(value) ? decoders[value[0]](...value.slice(1)) : value;
  }

  /** A decimal has one representation for each value, or equal values would not be deep-equal. */
  function encodeDecimal(value) {
    const parts = [value.unscaledValue().toBigInt().toString(), value.scale()];
    const canonical = decoders.BigDecimal(...parts);
    const isCanonical = Object.keys(value).every((key) => Object.is(value[key], canonical[key]));
    return [isCanonical && !Object.is(parts[1], -0) ? 'BigDecimal' : 'misshapen BigDecimal', ...parts];
  }

  function encodeObject(value) {
    if (primitiveOfTyped(value) === 'byte') return ['bytes', ...value];
    if (primitiveOfTyped(value) === 'char') return ['array', ...Array.from(value, (unit) => String.fromCharCode(unit))];
    if (Array.isArray(value) || ArrayBuffer.isView(value)) return ['array', ...Array.from(value, encode)];
    if (value instanceof roots.java.util.stream.BaseStream) return ['stream', encode(value.toArray())];
    const name = value.getClass().getName();
    if (name in BOX_GETTERS) return ['box', name, encode(value[BOX_GETTERS[name]]())];
    if (name === 'java.math.BigInteger') return ['BigInteger', value.toBigInt().toString()];
    if (name === 'java.math.BigDecimal') return encodeDecimal(value);
    if (name === 'java.util.Optional') return ['Optional', encode(value.orElse(null))];
    if (name === 'java.util.Random') return ['Random', value.nextInt()];
    if (value instanceof roots.java.lang.Enum) return ['enum', name, value.name()];
    if (value instanceof roots.java.lang.Throwable) {
      return ['Throwable', value.toString(), encode(value.getCause()), value.getSuppressed().length];
    }
    return ['object', name, value.toString()];
  }

  function encode(value) {
    if (typeof value === 'bigint') return ['long', value.toString()];
    if (Object.is(value, -0)) return ['double', '-0'];
    if (typeof value === 'number' && !Number.isFinite(value)) return ['double', String(value)];
    return typeof value === 'object' && value !== null ? encodeObject(value) : (value ?? null);
  }

  function encodeThrown(error) {
    if (!(error instanceof roots.java.lang.Throwable)) return { throws: `JavaScript's ${error}` };
    const name = error.getClass().getName();
    return { throws: name === 'java.lang.NullPointerException' ? name : `${name}: ${error.getMessage()}` };
  }

  return { resolve, decode, encode, encodeThrown };
}

module.exports = { createCodec, chooseMember, primitiveOfTyped, stringFunctionOf, typedArrayOf };
