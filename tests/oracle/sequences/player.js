// Replays one sequence of calls, as java/Play.java recorded it.
const { chooseMember, typedArrayOf } = require('../codec');
const fixtures = require('../fixtures');
const { asBag, createDescriber } = require('./describe');
const { makeLambda } = require('./lambdas');

/** Gives a function from a sequence's steps to the first difference from the JDK, as text, or to undefined. */
function createPlayer({ java }, codec) {
  const { describe, drain } = createDescriber(java, codec);

  function classNamed(name) {
    if (name.startsWith('[L')) return classNamed(name.slice(2, -1)).arrayType();
    const type = java.lang.Class.named(name);
    if (!/^java\.lang\.(Object|String)$/.test(name)) type.source ??= codec.resolve(name);
    return type;
  }

  function newArray(component, elements) {
    const typed = typedArrayOf(component, elements);
    if (typed || component === 'java.lang.Object') return typed ?? elements;
    const type = component === 'boolean' ? java.lang.Boolean.TYPE : classNamed(component);
    return Object.assign(java.lang.reflect.Array.newInstance(type, elements.length), elements);
  }

  function outcomeOf(action, step) {
    try {
      return action();
    } catch (error) {
      const thrown = codec.encodeThrown(error);
      return step?.anyMessage ? { throws: thrown.throws.replace(/^(java\S+): [^]*/, '$1') } : thrown;
    }
  }

  function stateOf({ value, observers }) {
    const state = [];
    const thrown = outcomeOf(() => {
      state.push(describe(value));
      for (const name of observers) state.push(describe(value[name]()));
    });
    return thrown ? [...state, thrown] : state;
  }

  return (steps) => {
    const pool = [];
    let traced;
    const world = {
      java,
      trace: (label, ...values) => void traced.push([label, ...values.map((each) => describe(each))]),
    };

    const decoders = {
      ref: (id) => pool[id].value,
      keep: (id, observers, encoded) => (pool[id] = { value: decode(encoded), observers }).value,
      class: classNamed,
      array: (component, ...elements) => newArray(component, elements.map(decode)),
      fixture: (name, ...args) => fixtures[name](world, ...args.map(decode)),
      lambda: (name, method, bodyName, form, constants, failAt, victim) =>
        makeLambda(world, {
          ...{ type: codec.resolve(name), isTraced: name !== 'java.util.Comparator', method, bodyName, form, failAt },
          ...{ constants: constants.map(decode), victim: decode(victim) },
        }),
    };
    const decode = (value) =>
      Array.isArray(value) && decoders[value[0]] ? decoders[value[0]](...value.slice(1)) : codec.decode(value);

    function call(step, target) {
      const args = step.args.map(decode);
      const isNew = step.call.startsWith('new(');
      const name = isNew ? target && 'new' : chooseMember(target, step.call);
      if (!name) return 'is missing';
      const isSpread = step.varargs && !name.endsWith('_A') && args.at(-1) !== null;
      const given = isSpread ? [...args.slice(0, -1), ...args.at(-1)] : args;
      const result = isNew ? new target(...given) : target[name](...given);
      if (step.drain) return drain(result);
      if (step.gives?.[0] === 'same')
        return result === [target, ...args][step.gives[1]] ? step.gives : ['another object'];
      if (step.keep) pool[step.keep[0]] = { value: result, observers: step.keep[1] };
      if (step.keep && result === target) return ['same', 0];
      return 'gives' in step ? describe(result) : undefined;
    }

    function perform(step) {
      const target = typeof step.on === 'string' ? codec.resolve(step.on) : decode(step.on);
      if (step.call) return call(step, target);
      for (const added of step.fill ?? []) target[added.length > 1 ? 'put' : 'add'](...added.map(decode));
      return step.drain ? drain(target) : undefined;
    }

    function differenceAt(step) {
      traced = [];
      const checks = [['result', step.gives, outcomeOf(() => perform(step), step), step.unordered]];
      if (step.trace !== false) checks.push(['trace', step.trace ?? [], traced, step.unordered]);
      traced = [];
      for (const [id, state] of Object.entries(step.states ?? {})) if (pool[id]) pool[id].state = state;
      for (const id of step.bags ?? []) if (pool[id]) pool[id].isBag = true;
      pool.forEach((item, id) => item.state && checks.push([`state of $${id}`, item.state, stateOf(item), item.isBag]));
      for (const [what, expected, actual, isBag] of checks) {
        const [want, got] = [expected, actual].map((each) => JSON.stringify(each));
        const unordered = what === 'result' && step.call === 'toString()' ? sortedCharacters : asBag;
        if (want === got || (isBag && JSON.stringify(unordered(expected)) === JSON.stringify(unordered(actual))))
          continue;
        return `  ${what}\n  JDK:     ${brief(want)}\n  javalib: ${brief(got)}`;
      }
    }

    for (const [index, step] of steps.entries()) {
      const difference = differenceAt(step);
      if (difference) return ['differs after', ...steps.slice(0, index + 1).map(textOfStep), difference].join('\n');
    }
  };
}

/** The text of a collection that has no order. */
const sortedCharacters = (text) => (typeof text === 'string' ? [...text].sort().join('') : text);

const brief = (json) =>
  `${json}`
    .replace(/\["box","java\.lang\.(\w)\w+",([^[\]]*|\[.*?\])\]/g, '$1:$2')
    .replace(/\["ref",(\d+)\]/g, '$$$1')
    .replace(/\["keep",(\d+),\[[^\]]*\],/g, '[$$$1=')
    .replace(/"lambda","[\w.$]+","\w+",/g, '');

function textOfStep({ on, call, args, fill, drain, keep }) {
  const action = call
    ? `${call} ${JSON.stringify(args)}`
    : fill
      ? `fill ${JSON.stringify(fill)}`
      : drain
        ? 'drain'
        : '';
  return brief(`    ${keep ? `$${keep[0]} = ` : ''}${typeof on === 'string' ? on : JSON.stringify(on)} ${action}`);
}

module.exports = { createPlayer };
