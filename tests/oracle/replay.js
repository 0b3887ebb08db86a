// Replays the oracle's lines against javalib. It uses nothing of Node's, so browsers run it too.
const { chooseMember, createCodec, stringFunctionOf } = require('./codec');
const { createPlayer } = require('./sequences/player');

const MAX_DIFFERENCES_PER_MEMBER = 3;

function isWithinUlps(expected, actual, ulps) {
  if (typeof expected !== 'number' || typeof actual !== 'number' || expected === 0) return false;
  const [a, b] = new BigInt64Array(Float64Array.of(expected, actual).buffer);
  return Math.abs(Number(a - b)) <= ulps;
}

/** Returns `{ accept, report }`: give `accept` each line in order, and read the totals from `report`. */
function createReplay(roots) {
  const codec = createCodec(roots);
  const { resolve, decode, encode, encodeThrown } = codec;
  const play = createPlayer(roots, codec);
  const report = { members: 0, calls: 0, failures: 0, differences: [] };
  let header, invoke, failuresOfMember;

  function fail(text) {
    report.failures++;
    if (++failuresOfMember > MAX_DIFFERENCES_PER_MEMBER) return;
    report.differences.push(`${header.class}#${header.member} ${text}`);
  }

  /** Null if javalib lacks the member. */
  function findMember() {
    if (header.class === 'strings') return stringFunctionOf(roots, header);
    const type = resolve(header.class);
    if (header.kind === 'new') return type ? (_, args) => new type(...args) : null;
    const chosen = chooseMember(header.kind === 'method' ? type?.prototype : type, header.member);
    if (!chosen) return null;
    // A twin takes the array of a varargs method whole.
    if (chosen.endsWith('_A')) header.varargs = false;
    return header.kind === 'field' ? () => type[chosen] : (receiver, args) => (receiver ?? type)[chosen](...args);
  }

  function begin(nextHeader) {
    header = nextHeader;
    failuresOfMember = 0;
    report.members++;
    invoke = findMember();
    // An abstract type's prototype need not have its methods, and a sequence notices a receiver that lacks one.
    if (header.abstract && resolve(header.class)) invoke = play;
    if (!invoke && !header.omitted) fail('is missing');
  }

  function replayCall([encodedReceiver, encodedArguments, ...expected]) {
    const receiver = decode(encodedReceiver);
    const args = encodedArguments.map(decode);
    const actual = [];
    try {
      const isSpread = header.varargs && args.at(-1) !== null;
      actual.push(encode(invoke(receiver, isSpread ? [...args.slice(0, -1), ...args.at(-1)] : args)));
    } catch (error) {
      actual.push(encodeThrown(error));
    }
    [encodedReceiver, ...encodedArguments].forEach((encoded, index) => {
      const canChange = Array.isArray(encoded) && ['make', 'field', 'bytes', 'array'].includes(encoded[0]);
      if (canChange) actual.push(encode(index ? args[index - 1] : receiver));
    });
    if (header.ulps && isWithinUlps(expected[0], actual[0], header.ulps)) actual[0] = expected[0];
    const [want, got] = [expected, actual].map((each) => JSON.stringify(each));
    if (want !== got)
      fail(`${JSON.stringify([encodedReceiver, encodedArguments])}\n  JDK:     ${want}\n  javalib: ${got}`);
  }

  function replaySequence(steps) {
    report.calls += steps.length;
    const difference = play(steps);
    if (difference) fail(difference);
  }

  function accept(line) {
    if (line.startsWith('{')) begin(JSON.parse(line));
    else if (line && invoke && header.sequences) replaySequence(JSON.parse(line));
    else if (line && invoke) {
      report.calls++;
      replayCall(JSON.parse(line));
    }
  }

  return { accept, report };
}

module.exports = { createReplay };
