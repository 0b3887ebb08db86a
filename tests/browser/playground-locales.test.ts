// The playground's formats and its choice of locale, in headless Chromium.
import { pathToFileURL } from 'node:url';
import { launch } from '../support/chromium';

let browser;
let page;
beforeAll(async () => {
  browser = await launch();
  page = await browser.newPage();
  await page.goto(pathToFileURL('examples/playground/index.html').href);
});
afterAll(() => browser?.close());

test('choosing a locale answers the expression again', async () => {
  await page.click('text=getCurrencyInstance');
  expect(await page.textContent('output')).toBe('$1,234.50');
  await page.selectOption('select', 'de-DE');
  expect(await page.textContent('output')).toBe('1.234,50\u00a0€');
});

test.each([
  [
    'en-US',
    'var f = new DecimalFormat("#,##0.0;(#)"); f.setRoundingMode(RoundingMode.UP); f.format(-1234.51)',
    '(1,234.6)',
  ],
  [
    'en-US',
    `DecimalFormatSymbols s = new DecimalFormatSymbols(); s.setDecimalSeparator(';'); new DecimalFormat("0.0", s).format(1)`,
    '1;0',
  ],
  ['en-US', 'NumberFormat.getInstance().parse("1,5")', '15'],
  ['en-US', 'NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.LONG).format(2400000L)', '2 million'],
  ['en-US', 'Currency.getInstance(Locale.JAPAN).getDefaultFractionDigits()', '0'],
  ['en-US', 'var f = NumberFormat.getInstance(); f.setGroupingUsed(false);', ''],
  ['en-US', 'f.format(1)', 'SyntaxError: expected a literal or a class such as BigDecimal, found f'],
  ['fr-FR', 'parseAmount("1 234,50 €")', '1234.50'],
  ['de-CH', 'String.format("%,.2f", 1234.5)', '1’234.50'],
])('in %s, %s', async (tag, source, expected) => {
  await page.selectOption('select', tag);
  await page.fill('input', source);
  await page.press('input', 'Enter');
  expect(await page.textContent('output')).toBe(expected);
});
