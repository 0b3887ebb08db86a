// Runs commands, and code that needs a process of its own because it installs globals or could exhaust memory.
const { spawnSync } = require('node:child_process');
const path = require('node:path');

const root = path.join(__dirname, '..', '..');

/** Gives what the command printed, and throws with the end of its output if it fails. */
function run(command, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 110_000,
    ...options,
  });
  if (status !== 0) throw new Error(`${command} failed: ${error ?? status}\n${stdout?.slice(-20000)}\n${stderr}`);
  return { stdout, stderr };
}

const node = (args, options) => run(process.execPath, args, options);

/** For each `[expression, …]`, the expression with its text or the name of what it threw. `setup` runs first. */
function evaluateAll(setup, cases, flags = []) {
  const steps = cases.map(
    ([expression]) => `try { report('' + (${expression})); } catch (error) { report(error.name); }`,
  );
  // Written at once, so that a failure's output shows how far it got.
  const report = "const report = (text) => require('node:fs').writeSync(1, JSON.stringify(text) + '\\n');";
  const { stdout } = node([...flags, '-'], { input: [report, setup, ...steps].join('\n') });
  const lines = stdout.trimEnd().split('\n');
  return cases.map(([expression], index) => [expression, JSON.parse(lines[index])]);
}

const SMALL_HEAP = ['--max-old-space-size=256'];

module.exports = { root, run, node, evaluateAll, SMALL_HEAP };
