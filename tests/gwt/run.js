// node tests/gwt/run.js gwt|j2cl
// Compiles a real application twice, on javalib and on the compiler's own java.math, and runs both in Chromium.
const assert = require('node:assert/strict');
const { writeFileSync } = require('node:fs');
const path = require('node:path');
const { buildSync } = require('esbuild');
const { EXACT_PROGRAMS, applicationFor, runOnJvm } = require('./application');
const { launch } = require('../support/chromium');
const { open } = require('./browser');
const { compareWithJavalib } = require('./emulation');
const { root } = require('./toolchain');

const compilerName = process.argv[2];
assert(['gwt', 'j2cl'].includes(compilerName), 'Usage: node tests/gwt/run.js gwt|j2cl');
const compiler = require(`./${compilerName}Compiler`);
const inBuild = (name) => path.join(root, 'build', compilerName, name);
const tally = { passed: 0, failed: 0 };

async function check(name, body) {
  try {
    const detail = await body();
    console.log(`ok    ${name}${detail ? ` (${detail})` : ''}`);
    tally.passed++;
  } catch (error) {
    console.log(`FAIL  ${name}\n${error.message}`);
    tally.failed++;
  }
}

const outputOf = (page, program) => page.evaluate((name) => globalThis.app.outputOf(name), program);

/** The expected lines that came out otherwise, each followed by what came out. */
function differences(actual, expected) {
  const [actualLines, expectedLines] = [actual.split('\n'), expected.split('\n')];
  assert.equal(actualLines.length, expectedLines.length, `Wrong number of lines:\n${actual.slice(0, 2000)}`);
  return expectedLines.flatMap((line, i) =>
    line === actualLines[i] ? [] : [`expected: ${line}\n  actual: ${actualLines[i]}`],
  );
}

async function checkProgram(page, program, expected) {
  const wrong = differences(await outputOf(page, program), expected);
  assert(wrong.length === 0, `${wrong.length} lines differ:\n${wrong.slice(0, 20).join('\n')}`);
  return `${expected.split('\n').length - 1} lines`;
}

async function checkExchange(page) {
  const { count, failures } = await page.evaluate((name) => globalThis.exchange(name), compilerName);
  assert(failures.length === 0, failures.slice(0, 20).join('\n'));
  return `${count} values`;
}

async function main() {
  const { sources, inherits } = applicationFor(compiler.emulatedClass, compilerName === 'gwt');
  const jvm = runOnJvm(inBuild('jvm'), sources);
  const onJavalib = compiler.compile({ folder: inBuild('on-javalib'), sources, inherits, onJavalib: true });
  const stock = compiler.compile({ folder: inBuild('stock'), sources, inherits, onJavalib: false });
  const exchange = inBuild('exchange.js');
  buildSync({ entryPoints: [path.join(__dirname, 'exchange.mjs')], bundle: true, outfile: exchange });

  const browser = await launch();
  try {
    await check("javalib has each member of the compiler's numeric classes", () => {
      const comparison = compareWithJavalib(compiler.emulatedClass);
      assert.deepEqual(comparison, { counts: compiler.MEMBER_COUNTS, notInJdk: [], differences: [] });
      return `${Object.values(comparison.counts).reduce((sum, count) => sum + count)} members`;
    });

    const page = await open(browser, [exchange, onJavalib]);
    for (const program of EXACT_PROGRAMS) {
      await check(`${program} prints what JDK 25 prints`, () => checkProgram(page, program, jvm[program]));
    }
    await check('numbers cross both ways', () => checkExchange(page));

    await check('a page that loads the script itself is spared the eval', async () => {
      const preloaded = await open(browser, [path.join(root, 'dist/javalib.math.min.js'), onJavalib]);
      const library = await preloaded.evaluateHandle(() => globalThis.javalibMath);
      await checkProgram(preloaded, 'demo.Invoice', jvm['demo.Invoice']);
      assert(await preloaded.evaluate((before) => before === globalThis.javalibMath, library));
    });

    const stockPage = await open(browser, [exchange, stock]);
    await check("numbers cross both ways on the compiler's own java.math", () => checkExchange(stockPage));
    await check("the compiler's own classes differ from the JDK's", async () => {
      const found = {};
      for (const program of ['app.Differences', 'app.PortDifferences', 'app.Members']) {
        found[program] = differences(await outputOf(stockPage, program), jvm[program]);
      }
      writeFileSync(inBuild('stock-differences.txt'), `${Object.values(found).flat().join('\n')}\n`);
      for (const [program, wrong] of Object.entries(found)) assert(wrong.length > 0, `${program} does not differ`);
      return `${found['app.Members'].length} of the members' calls, in ${path.relative(root, inBuild('stock-differences.txt'))}`;
    });
    if (compilerName === 'gwt') {
      await check('GWT-RPC requests and NumberFormat are unchanged', async () => {
        const expected = await outputOf(stockPage, 'app.GwtLibraries');
        assert.match(expected, /java\.math\.BigDecimal\/\d+\|-9007199254740993\.1250\|/);
        return checkProgram(page, 'app.GwtLibraries', expected);
      });
    }
  } finally {
    await browser.close();
  }
  console.log(`${tally.passed} passed, ${tally.failed} failed`);
  if (tally.failed) process.exitCode = 1;
}

main();
