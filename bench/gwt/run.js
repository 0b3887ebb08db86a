// node bench/gwt/run.js [gwt|j2cl]
// Times one optimised application on the compiler's own java.math and on javalib, in turns, in one Chromium.
const assert = require('node:assert/strict');
const { readdirSync, readFileSync } = require('node:fs');
const { cpus } = require('node:os');
const path = require('node:path');
const { gzipSync } = require('node:zlib');
const { packageApp } = require('../../tests/gwt/application');
const { open } = require('../../tests/gwt/browser');
const { launch } = require('../../tests/support/chromium');
const { root } = require('../../tests/gwt/toolchain');
const { median } = require('../timing');

const WORKLOADS = {
  money: 'money',
  money25: 'money, 25-digit amounts',
  divide: 'divide under DECIMAL128',
  divideToCents: 'divide to 2 places',
};
const WARM_UP_ROUNDS = 3;
const ROUNDS = 11;
const ROUND_MS = 100;

/** @typedef {import('playwright-core').Page} Page */

/** @type {(page: Page, workload: string) => Promise<number>} Nanoseconds for each item. */
const timeRound = (page, workload) =>
  page.evaluate(
    ([name, duration]) => {
      const start = performance.now();
      let items = 0;
      while (performance.now() - start < duration) items += globalThis.app.run(name, 2);
      return ((performance.now() - start) * 1e6) / items;
    },
    [workload, ROUND_MS],
  );

/** @type {(page: Page, workload: string) => Promise<string>} */
const resultsOf = (page, workload) =>
  page.evaluate((name) => globalThis.app.run(name, 1) && globalThis.app.results(), workload);

/** @type {(pages: Page[], workload: string) => Promise<string[]>} The cells for one workload. */
async function compare([stock, javalib], workload) {
  assert.equal(await resultsOf(javalib, workload), await resultsOf(stock, workload), `${workload}: results differ`);
  const rounds = [];
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    const times = [await timeRound(stock, workload), await timeRound(javalib, workload)];
    if (round >= 0) rounds.push(times);
  }
  const [stockTime, javalibTime] = [0, 1].map((side) => median(rounds.map((times) => times[side])));
  return [stockTime.toFixed(0), javalibTime.toFixed(0), `${(stockTime / javalibTime).toFixed(1)}×`];
}

/** @type {(script: string) => string} GWT's script loads another from the same folder, so both count. */
function gzippedKilobytes(script) {
  const folder = path.dirname(script);
  const files = readdirSync(folder).filter((file) => /\.(no)?cache\.js$/.test(file) || file === 'app.js');
  const bytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(path.join(folder, file))).length, 0);
  return (bytes / 1000).toFixed(0);
}

/** @type {(cells: string[]) => void} */
const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

/** @type {(compilerNames: string[]) => Promise<void>} */
async function main(compilerNames) {
  const sources = packageApp(path.join(__dirname, 'app'));
  const builds = compilerNames.map((name) => {
    const { compile } = require(`../../tests/gwt/${name}Compiler`);
    const folderFor = (onJavalib) => path.join(root, 'build', name, onJavalib ? 'bench-on-javalib' : 'bench-stock');
    const scripts = [false, true].map((onJavalib) => compile({ folder: folderFor(onJavalib), sources, onJavalib }));
    return { compiler: name.toUpperCase(), scripts };
  });

  const browser = await launch();
  try {
    console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}\n`);
    printRow(['Compiler', 'Workload', 'Own java.math, ns', 'javalib, ns', 'Speed-up']);
    printRow(['---', '---', '--:', '--:', '--:']);
    for (const { compiler, scripts } of builds) {
      const pages = await Promise.all(scripts.map((script) => open(browser, [script])));
      for (const [workload, title] of Object.entries(WORKLOADS)) {
        printRow([compiler, title, ...(await compare(pages, workload))]);
      }
    }
  } finally {
    await browser.close();
  }
  for (const { compiler, scripts } of builds) {
    const [stock, javalib] = scripts.map(gzippedKilobytes);
    console.log(`\n${compiler} output, gzipped: ${stock} kB on its own java.math, ${javalib} kB on javalib`);
  }
}

const chosen = process.argv.slice(2);
assert(
  chosen.every((name) => ['gwt', 'j2cl'].includes(name)),
  'Usage: node bench/gwt/run.js [gwt|j2cl]',
);
main(chosen.length ? chosen : ['gwt', 'j2cl']);
