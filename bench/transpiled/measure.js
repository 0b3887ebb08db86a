const { launch } = require('../../tests/support/chromium');
const { build } = require('./builds');
const { onChromium, onJvm, onNode } = require('./runners');

const [TURN_NANOSECONDS, WARM_UP_ROUNDS] = [20e6, 30];
/** What an engine inlines differs from one process to the next, and can halve or double a short loop's time. */
const PROCESSES = 3;

/** @typedef {import('./runners').Runner} Runner */
/** @typedef {import('../turns').Round} Round */
/** @typedef {import('./workloads').Workload} Workload */

/** @type {(runners: Record<string, Runner>, name: string) => Promise<string>} */
async function agreedResult(runners, name) {
  const { result: expected } = await runners.JVM.run(name, 1);
  for (const [column, runner] of Object.entries(runners)) {
    const { result } = await runner.run(name, 1);
    if (result !== expected) throw new Error(`${name}: the JVM gives ${expected}, and ${column} ${result}`);
  }
  return expected;
}

/** @type {(runners: Record<string, Runner>, name: string, rounds: number) => Promise<Round[]>} */
async function takeTurns(runners, name, rounds) {
  const expected = await agreedResult(runners, name);
  const [passes, timed] = [{}, []];
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    const times = {};
    for (const [column, runner] of Object.entries(runners)) {
      const count = passes[column] ?? 4;
      const { nanoseconds, result } = await runner.run(name, count);
      if (result !== expected) throw new Error(`${name}: ${column} gives ${result} once it is warm`);
      passes[column] = Math.min(Math.ceil((count * TURN_NANOSECONDS) / nanoseconds), 10 * count);
      times[column] = nanoseconds / count;
    }
    if (round >= 0) timed.push(times);
  }
  return timed;
}

/**
 * Gives each workload `turns`: the nanoseconds of a pass on the `JVM`, and as `javalib, Node`, `TeaVM, Node` and so on.
 * Each gets new processes unless they are `shared`.
 * @param {Workload[]} workloads
 * @param {{ engines: string[], rounds: number, shared?: boolean }} settings
 * @returns {Promise<{ rows: object[], chromium?: string }>}
 */
async function measure(workloads, { engines, rounds, shared }) {
  const { classPath, teaVm, module, script } = build(workloads);
  const browser = engines.includes('Chromium') ? await launch() : undefined;
  const rows = workloads.map((each) => ({ ...each, turns: [] }));

  async function measureTogether(group) {
    const runners = { JVM: onJvm(classPath) };
    try {
      if (engines.includes('Node')) {
        runners['javalib, Node'] = onNode(module);
        runners['TeaVM, Node'] = onNode(teaVm);
      }
      if (browser) {
        runners['javalib, Chromium'] = await onChromium(browser, script);
        runners['TeaVM, Chromium'] = await onChromium(browser, teaVm);
      }
      // The engines see all the group's work before any of it is timed.
      for (const { name } of group) await agreedResult(runners, name);
      for (const { name, turns } of group) turns.push(await takeTurns(runners, name, rounds));
    } finally {
      for (const runner of Object.values(runners)) await runner.close();
    }
  }

  try {
    for (let repeat = 0; repeat < PROCESSES; repeat++) {
      for (const group of shared ? [rows] : rows.map((each) => [each])) await measureTogether(group);
    }
    return { rows, chromium: browser?.version() };
  } finally {
    await browser?.close();
  }
}

module.exports = { measure };
