// The minified script-tag bundles, in headless Chromium.
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { readRecording, recordedClasses } from '../oracle/recordings';
import { launch } from '../support/chromium';
import { printedByJava, STOCK_PROGRAMS } from '../support/stockPrograms';

let browser;
beforeAll(async () => (browser = await launch()));
afterAll(() => browser?.close());

async function pageWith(...scripts) {
  const page = await browser.newPage();
  for (const content of scripts) await page.addScriptTag({ content });
  return page;
}

const read = (file) => readFileSync(file, 'utf8');
const bundled = (file, globalName) =>
  buildSync({ entryPoints: [file], bundle: true, minify: true, globalName, write: false }).outputFiles[0].text;

test.each(STOCK_PROGRAMS)('%s prints what Java prints', async (name) => {
  const j4ts = name.endsWith('.j4ts')
    ? [bundled('node_modules/j4ts/j4ts.js', 'j4ts'), 'var { java, javaemul } = j4ts;']
    : [];
  const page = await pageWith(
    ...j4ts,
    read('dist/javalib.jsweet.min.js'),
    "var printed = ''; console.info = (value) => (printed += `${value}\\n`);",
    ts.transpile(read(`examples/programs/stock/${name}.ts`), { target: ts.ScriptTarget.ES2022 }),
  );
  expect(await page.evaluate('printed')).toBe(printedByJava(name));
});

test('JSON numbers keep their digits through source-text access, and Intl prints them', async () => {
  const page = await pageWith(read('dist/javalib.global.min.js'));
  const results = await page.evaluate(`{
    const { BigDecimal } = java.math;
    const { total } = JSON.parse('{"total":12345678901234567.50}', (key, value, { source }) =>
      key === 'total' ? new BigDecimal(source) : value);
    [JSON.stringify([JSON.rawJSON(total)]), javalib.revive(structuredClone(total)).toLocaleString('de')];
  }`);
  expect(results).toEqual(['[12345678901234567.50]', '12.345.678.901.234.567,5']);
});

describe('the recorded oracle', () => {
  let page;
  beforeAll(async () => {
    page = await pageWith(
      read('dist/javalib.global.min.js'),
      read('dist/javalib.locales.min.js'),
      bundled('tests/oracle/replay.js', 'oracle'),
    );
  });

  // These have no script-tag bundle.
  for (const name of ['operators', 'strings']) {
    beforeAll(() => page.addScriptTag({ content: bundled(`dist/esm/java/${name}.mjs`, name) }));
  }

  test.each(recordedClasses())('%s', async (className) => {
    const report = await page.evaluate((lines) => {
      const { accept, report } = globalThis.oracle.createReplay(globalThis);
      lines.forEach(accept);
      return report;
    }, readRecording(className));
    expect(report.differences).toEqual([]);
    expect(report.calls).toBeGreaterThan(0);
  });
});

describe('the playground', () => {
  let page;
  beforeAll(async () => {
    page = await browser.newPage();
    await page.goto(pathToFileURL('examples/playground/index.html').href);
  });

  test('answers an example that is clicked', async () => {
    expect(await page.textContent('output')).toBe('2.68');
    await page.click('text=String.format("%,.2f"');
    expect(await page.textContent('output')).toBe('1,234,567.90');
  });

  test.each([
    ['BigDecimal.valueOf(12L).add(BigDecimal.valueOf(12.0))', '24.0'],
    ['new BigDecimal("3e7").doubleValue();', '3.0E7'],
    ['Float.max(0.7f, -1)', '0.7'],
    ['Double.MAX_EXPONENT', '1023'],
    ['Long.bitCount(0xFFF0_FF00_FFFF_0F7FL)', '47'],
    ['BigInteger.TEN.divideAndRemainder(BigInteger.valueOf(-3))', '[-3, 1]'],
    ['String.format("%f", 1)', 'java.util.IllegalFormatConversionException: f != java.lang.Integer'],
    ['Long.parseLong("<img src=x>")', 'java.lang.NumberFormatException: For input string: "<img src=x>"'],
    ['"<b>bold</b>"', '<b>bold</b>'],
    ['1 + 2', 'SyntaxError: expected the end (operators are not read here), found +'],
    ['alert(1)', 'SyntaxError: expected a literal or a class such as BigDecimal, found alert'],
    ['Long.constructor("1")', 'SyntaxError: expected a method or a constant, found constructor'],
    ['new BigDecimal(1', 'SyntaxError: expected , or ), found the end'],
  ])('shows %s as text', async (source, expected) => {
    await page.fill('input', source);
    await page.press('input', 'Enter');
    expect(await page.textContent('output')).toBe(expected);
    expect(await page.locator('output *').count()).toBe(0);
  });
});
