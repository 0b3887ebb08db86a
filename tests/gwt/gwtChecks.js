// The checks for what only GWT has: its RPC and its code splitting.
const assert = require('node:assert/strict');
const { copyFileSync, readdirSync, readFileSync } = require('node:fs');
const path = require('node:path');
const { packageApp } = require('./application');
const { compile, compilerJars } = require('./gwtCompiler');
const { jdk } = require('./toolchain');

/** @type {(page: import('playwright-core').Page, script: string) => Promise<void>} */
async function checkRoundTrip(page, script) {
  const output = path.dirname(script);
  const server = path.join(output, '../../src/app/LedgerServer.java');
  copyFileSync(path.join(__dirname, 'LedgerServer.java'), server);
  await page.route('**/rpc', (route) => {
    const args = ['-cp', compilerJars().join(path.delimiter), server, output, route.request().postData()];
    return route.fulfill({ body: jdk('java', args) });
  });
  await page.evaluate(() => globalThis.app.outputOf('app.RoundTrip'));
  const answer = await (await page.waitForFunction(() => globalThis.answer)).jsonValue();
  assert.equal(
    answer,
    '999999999999990992800745259006.875 scale 3, less the amount 1000000000000000000000000000000.0000',
  );
}

/** @type {(folder: string) => string} */
function checkSplitting(folder) {
  const sources = packageApp(path.join(__dirname, 'split'));
  // Whatever is exported is in the first fragment.
  const flags = ['-includeJsInteropExports', '.*', '-excludeJsInteropExports', 'javalib.exchange.*'];
  const output = path.dirname(compile({ folder, sources, onJavalib: true, flags }));
  const fragments = readdirSync(output, { recursive: true })
    .filter((file) => file.endsWith('.cache.js'))
    .map((file) => ({ isFirst: !file.startsWith('deferredjs'), text: readFileSync(path.join(output, file), 'utf8') }));
  const withScript = fragments.filter(({ text }) => text.includes('Rounding necessary'));
  assert.deepEqual(
    withScript.map(({ isFirst }) => isFirst),
    [false],
  );
  return `${fragments.find(({ isFirst }) => isFirst).text.length} bytes in the first fragment`;
}

module.exports = { checkRoundTrip, checkSplitting };
