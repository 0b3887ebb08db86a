// Figures from builds that take turns. A shared machine's speed can nearly double from one moment to the next, so
// only times from the same round are compared: each build's best turn would favour whichever met the fastest moment.
const { geometricMean } = require('./report');
const { median } = require('./timing');

/** @typedef {Record<string, number>} Round The time that each build took in one round of turns. */
/** @typedef {Round[][]} Turns The rounds of each process. */

/** @type {(turns: Turns, valueOf: (round: Round) => number) => number} An engine compiles each process differently. */
const typical = (turns, valueOf) => geometricMean(turns.map((rounds) => median(rounds.map(valueOf))));

/** @type {(turns: Turns) => string[]} */
const buildsOf = (turns) => Object.keys(turns[0][0]);

/** @type {(turns: Turns, build: string) => number} */
const timeOf = (turns, build) => typical(turns, (round) => round[build]);

/** @type {(turns: Turns, build: string, peer: string) => number} Above 1 where `build` is the faster. */
const speedOver = (turns, build, peer) => typical(turns, (round) => round[peer] / round[build]);

module.exports = { buildsOf, speedOver, timeOf };
