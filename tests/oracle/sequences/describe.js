// What a sequence can see of a value, as JSON. java/Descriptions.java is the other half.
const { primitiveOfTyped } = require('../codec');

const MAX_DEPTH = 6;
const MAX_DRAINED = 200;
const SCALAR = /^java\.(lang\.(Boolean|Byte|Character|Double|Float|Integer|Long|Short)|math\.Big(Decimal|Integer))$/;
const IDENTITY = /@[0-9a-f]+\b|^\[object /;

const is = (value, name) => value?.constructor?.__interfaces?.includes(name);

function createDescriber(java, { encode }) {
  function elementsOf(iterator, depth, most = Infinity) {
    const elements = [];
    while (elements.length < most && iterator.hasNext()) elements.push(describe(iterator.next(), depth));
    return elements;
  }

  /** Leaves the value as it is. */
  function describe(value, depth = 0) {
    if (value === undefined) return ['undefined'];
    if (typeof value === 'function') return ['object'];
    if (typeof value !== 'object' || value === null) return encode(value);
    if (SCALAR.test(value.constructor?.__class) || value instanceof java.lang.Enum) return encode(value);
    if (depth === MAX_DEPTH) return ['deep'];
    const inner = (each) => describe(each, depth + 1);
    if (Array.isArray(value)) return ['[]', ...Array.from(value, inner)];
    if (ArrayBuffer.isView(value)) return [`${primitiveOfTyped(value)}[]`, ...encode(value).slice(1)];
    if (is(value, 'java.util.Collection')) {
      return [`Collection of ${value.size()}`, ...elementsOf(value.iterator(), depth + 1)];
    }
    if (is(value, 'java.util.Map'))
      return [`Map of ${value.size()}`, ...elementsOf(value.entrySet().iterator(), depth)];
    if (is(value, 'java.util.Map$Entry')) return ['=', inner(value.getKey()), inner(value.getValue())];
    if (value.constructor?.__class === 'java.util.Optional') return ['Optional', inner(value.orElse(null))];
    if (value.constructor?.__class === 'java.lang.Class') return ['class', value.getName()];
    if (is(value, 'java.lang.CharSequence')) return ['CharSequence', value.toString()];
    if (is(value, 'java.util.Comparator')) return ['object'];
    const text = `${value.toString()}`;
    return IDENTITY.test(text) ? ['object'] : ['object', text];
  }

  /** Takes the elements of an iterator, an enumeration, a spliterator or a stream. */
  function drain(source) {
    const drained = (label, iterator) => [label, ...elementsOf(iterator, 1, MAX_DRAINED)];
    if (is(source, 'java.util.stream.BaseStream')) return drained('drained', source.iterator());
    if (is(source, 'java.util.Iterator')) return drained('drained', source);
    if (is(source, 'java.util.Enumeration')) return drained('drained', source.asIterator());
    if (!is(source, 'java.util.Spliterator')) return ['not an iterator, a spliterator or a stream', describe(source)];
    const label = `drained ${source.characteristics()} ${source.getExactSizeIfKnown()}`;
    return drained(label, java.util.Spliterators.iterator(source));
  }

  return { describe, drain };
}

/** A description with every list in it sorted, so that order does not count. */
function asBag(description) {
  if (!Array.isArray(description)) return description;
  const [head, ...rest] = description;
  const parts = (head === '=' ? rest : description).map((each) => JSON.stringify(asBag(each)));
  return head === '=' ? parts : parts.sort();
}

module.exports = { createDescriber, asBag, is };
