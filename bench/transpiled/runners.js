// Each build, kept running in a process of its own so that they can take turns.
const { spawn } = require('node:child_process');
const path = require('node:path');
const { createInterface } = require('node:readline');
const { findJdk25 } = require('../../scripts/jdk');
const { JVM_FLAGS } = require('../compare');

/**
 * @typedef {object} Runner
 * @property {(name: string, passes: number) => Promise<{ nanoseconds: number, result: string }>} run In CPU time.
 * @property {() => unknown} close
 */

/** @type {(command: string, args: string[]) => Runner} */
function inProcess(command, args) {
  const child = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async run(name, passes) {
      child.stdin.write(`${name} ${passes}\n`);
      const { done, value } = await lines.next();
      if (done) throw new Error(`${name} failed in ${args.at(-1)}`);
      const [, nanoseconds, result] = /^(\d+) (.*)/.exec(value);
      return { nanoseconds: Number(nanoseconds), result };
    },
    close: () => child.stdin.end(),
  };
}

/** @type {(classPath: string) => Runner} */
const onJvm = (classPath) =>
  inProcess(path.join(findJdk25(), 'bin', 'java'), [...JVM_FLAGS, '-cp', classPath, 'JvmWorker']);

/** @type {(module: string) => Runner} */
const onNode = (module) => inProcess(process.execPath, [path.join(__dirname, 'nodeWorker.js'), module]);

/** @type {(browser: import('playwright-core').Browser, script: string) => Promise<Runner>} */
async function onChromium(browser, script) {
  const page = await browser.newPage();
  await page.addScriptTag({ path: script });
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  // As on the JVM, the process's own clock is too coarse.
  const cpuSeconds = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value;
  return {
    async run(name, passes) {
      const start = await cpuSeconds();
      const result = await page.evaluate(`run('${name}', ${passes})`);
      return { nanoseconds: ((await cpuSeconds()) - start) * 1e9, result };
    },
    close: () => page.close(),
  };
}

module.exports = { onChromium, onJvm, onNode };
