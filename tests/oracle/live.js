// Compares the built package with a running JDK 25, on a fresh seed unless one is given. With neither `--seed` nor
// `--only`, just the settled classes get one: elsewhere a few calls in a million differ (docs/coverage.md).
// Usage: node tests/oracle/live.js [--seed 7] [--calls 1000] [--only 'BigDecimal#divide'] [--source]
// `--source` bundles the sources in place of the built package, which is quicker than a build.

const path = require('node:path');
const { parseArgs } = require('node:util');
const { runOracle } = require('./jvm');
const { createReplay } = require('./replay');

const SETTLED = [
  'java[.](math[.]|sql[.]Numeric)',
  'java[.]lang[.](Boolean|Byte|Character|Short|Integer|Long|Float|Double|(Strict)?Math|String(Builder)?|Throwable)[#$]',
  'java[.]util[.](Random|Optional)#',
  'java[.](lang|util)[.][A-Za-z]*(Exception|Error)#',
  'operators#',
].join('|');
const FIXED_SEED = '1798135312175';

const { values } = parseArgs({
  options: {
    seed: { type: 'string' },
    calls: { type: 'string', default: '1500' },
    only: { type: 'string' },
    source: { type: 'boolean' },
  },
});

function bundleSources() {
  const outfile = path.join(__dirname, '..', '..', 'build', 'oracle-sources.js');
  const contents = `import '../../java/locales';
    export { java } from '../../java';
    export * as operators from '../../java/operators';
    export * as strings from '../../java/strings';`;
  require('esbuild').buildSync({
    stdin: { contents, resolveDir: __dirname },
    bundle: true,
    ignoreAnnotations: true,
    format: 'cjs',
    outfile,
  });
  return require(outfile);
}

if (!values.source) require('javalib/locales');
const { accept, report } = createReplay(
  values.source
    ? bundleSources()
    : { java: require('javalib').java, operators: require('javalib/operators'), strings: require('javalib/strings') },
);

async function compare() {
  const { seed = String(Date.now()), calls, only = '.' } = values;
  const isRoutine = values.seed === undefined && values.only === undefined;
  await runOracle({ seed, calls, only: isRoutine ? `^(${SETTLED})` : only }, accept);
  if (isRoutine) await runOracle({ seed: FIXED_SEED, calls, only: `^(?!${SETTLED})` }, accept);
  for (const difference of report.differences) console.log(difference.replace(/(.{700}).+/g, '$1...'));
  const seeds = isRoutine ? `${seed} for the settled classes and ${FIXED_SEED} for the rest` : seed;
  console.log(`seed ${seeds}: ${report.calls} calls to ${report.members} members, ${report.failures} differences`);
  process.exitCode = report.failures || !report.calls ? 1 : 0;
}

compare();
