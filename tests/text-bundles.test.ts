// What the formats add to a bundle, and that they work without what they leave out of it.
import { buildSync } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { node, root } from './support/child';

function bundle(names, expression, before = '') {
  const contents = `${before} import { ${names} } from 'javalib'; console.log(String(${expression}));`;
  const options = { stdin: { contents, resolveDir: root }, bundle: true, minify: true, write: false };
  return buildSync(options).outputFiles[0].text;
}

const printedBy = (input) => node(['-'], { input }).stdout.trim();

test.each([
  ['DecimalFormat', 12_000, "new DecimalFormat('¤#,##0.00')"],
  ['NumberFormat, Locale', 41_000, 'NumberFormat.getCurrencyInstance(Locale.US)'],
])('%s with English adds under %i bytes to BigDecimal, minified and gzipped', (names, most, format) => {
  const amount = "new BigDecimal('1234.5')";
  const both = bundle(`BigDecimal, ${names}`, `${format}.format(${amount})`);
  expect(printedBy(both)).toBe('$1,234.50');
  expect(gzipSync(both).length - gzipSync(bundle('BigDecimal', amount)).length).toBeLessThan(most);
});

test('without Long, Double and Character, boxes answer as those do', () => {
  const answers = `[
    ['7', '-9007199791611905', '0.1', '-0', '1E30', 'NaN'].map((text) => new DecimalFormat('0.#').parse(text)),
    [...Locale.forLanguageTag('de-a-bc-x-y').getExtensionKeys()],
  ].map((boxes) => boxes.map((box) => {
    const plain = ['toString', 'hashCode', 'getClass', 'toJSON', 'intValue', 'longValue', 'floatValue', 'doubleValue', 'charValue'];
    const alike = boxes.filter((each) => each.constructor === box.constructor);
    return [plain.map((name) => box[name]?.()), boxes.map((each) => box.equals(each)), alike.map((each) => box.compareTo(each))];
  }))`;
  const light = bundle('DecimalFormat, Locale', answers);
  expect(light).not.toMatch(/parseUnsignedLong|longBitsToDouble|isLetterOrDigit/);
  expect(printedBy(light)).toBe(printedBy(`with (require('javalib')) console.log(String(${answers}))`));
});

test('a program that uses Long, Double or Character gets those', () => {
  const checks = `[
    new DecimalFormat().parse('7') instanceof Long,
    new DecimalFormat().parse('.5') instanceof Double,
    [...Locale.forLanguageTag('de-x-y').getExtensionKeys()][0] instanceof Character,
  ]`;
  expect(printedBy(bundle('DecimalFormat, Locale, Long, Double, Character', checks))).toBe('true,true,true');
  // Each class loads at its first mention, which here follows the making of its box.
  expect(printedBy(`with (require('javalib')) console.log(String(${checks}))`)).toBe('true,true,true');
});

test('a stream of currencies needs the import that its error names', () => {
  const found = "Currency.availableCurrencies().anyMatch((each) => each.getCurrencyCode() === 'EUR')";
  expect(() => printedBy(bundle('Currency', found))).toThrow("import 'javalib/streams'");
  expect(printedBy(bundle('Currency', found, "import 'javalib/streams';"))).toBe('true');
});

test('formatToCharacterIterator needs NumberFormat in a bundle, and nothing under Node', () => {
  const limit = "new DecimalFormat('0.0').formatToCharacterIterator(12.5).getRunLimit()";
  expect(() => printedBy(bundle('DecimalFormat', limit))).toThrow("Use javalib's NumberFormat");
  expect(printedBy(bundle('DecimalFormat, NumberFormat', `NumberFormat.getInstance() && ${limit}`))).toBe('2');
  expect(printedBy(`with (require('javalib')) console.log(${limit})`)).toBe('2');
});
