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
const { checkRoundTrip, checkSplitting } = require('./gwtChecks');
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

const NO_EVAL = { 'Content-Security-Policy': "script-src 'self' 'unsafe-inline'" };

/** The output, or what was thrown. It runs from a timer, because the policy spares what the debugger calls. */
const outputUnderPolicy = (page, program) =>
  page.evaluate(
    (name) => new Promise((wake) => setTimeout(wake)).then(() => globalThis.app.outputOf(name)).catch(String),
    program,
  );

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

/** A result must be an operand or a constant where it is for both the JDK and the compiler, and not where for neither. */
function checkIdentities(...outputs) {
  const [ours, jdks, stocks] = outputs.map((text) => text.split('\n'));
  assert.deepEqual([ours.length, stocks.length], [jdks.length, jdks.length]);
  const identities = (line) => line.split('|')[2]?.match(/\S+/g) ?? [];
  let shared = 0;
  const wrong = ours.flatMap((line, index) => {
    const [own, jdk, stock] = [line, jdks[index], stocks[index]].map(identities);
    const required = jdk.filter((each) => stock.includes(each));
    shared += required.length;
    const isRight =
      required.every((each) => own.includes(each)) && own.every((each) => [...jdk, ...stock].includes(each));
    return isRight ? [] : [`${line} (JDK: ${jdk}; the compiler: ${stock})`];
  });
  assert(shared > 0 && wrong.length === 0, `${wrong.length} calls differ:\n${wrong.slice(0, 40).join('\n')}`);
  return `${shared} in ${ours.length - 1} calls`;
}

async function checkExchange(page) {
  const { count, failures } = await page.evaluate((name) => globalThis.exchange(name), compilerName);
  assert(failures.length === 0, failures.slice(0, 20).join('\n'));
  return `${count} values`;
}

async function main() {
  const { sources, stockSources, inherits } = applicationFor(compiler, compilerName === 'gwt');
  const jvm = runOnJvm(inBuild('jvm'), sources);
  const onJavalib = compiler.compile({ folder: inBuild('on-javalib'), sources, inherits, onJavalib: true });
  const stock = compiler.compile({ folder: inBuild('stock'), sources: stockSources, inherits, onJavalib: false });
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

    await check('a policy that forbids eval is named, with the cure', async () => {
      const strict = await open(browser, [onJavalib], NO_EVAL);
      assert.match(await outputUnderPolicy(strict, 'demo.Invoice'), /Content Security Policy.*javalib\.math\.min\.js/);
    });
    await check('a page that loads the script itself works under that policy', async () => {
      const preloaded = await open(browser, [path.join(root, 'dist/javalib.math.min.js'), onJavalib], NO_EVAL);
      assert.equal(await outputUnderPolicy(preloaded, 'demo.Invoice'), jvm['demo.Invoice']);
    });

    const stockPage = await open(browser, [exchange, stock]);
    await check("numbers cross both ways on the compiler's own java.math", () => checkExchange(stockPage));
    await check('the identities that the JDK and the compiler share hold', async () => {
      const program = 'app.Identities';
      return checkIdentities(await outputOf(page, program), jvm[program], await outputOf(stockPage, program));
    });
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
      await check('numbers go to a JVM and back through GWT-RPC', () => checkRoundTrip(page, onJavalib));
      await check('java.math behind a split point stays there', () => checkSplitting(inBuild('split')));
    }
  } finally {
    await browser.close();
  }
  console.log(`${tally.passed} passed, ${tally.failed} failed`);
  if (tally.failed) process.exitCode = 1;
}

main();
