// What stock JSweet's output asks of `javalib/jsweet`, in the forms that it writes.
import ts from 'typescript';
import { evaluateAll, node } from './support/child';

const es5 = (source) => ts.transpile(source, { target: ts.ScriptTarget.ES5 });

const caught = 'const caught = (call) => { try { call(); } catch (error) { return error; } };';

test('javalib/jsweet has the shapes that the output reads', () => {
  const setup = `
    const exact = require('javalib');
    const { max } = Math;
    require('javalib/jsweet');
    const { BigDecimal, BigInteger, MathContext, RoundingMode } = java.math;
    const { CharacterHelper, DoubleHelper, IntegerHelper, LongHelper, MathHelper, StringHelper } = javaemul.internal;
    ${caught}
    ${es5(`
      class Late extends java.lang.ArithmeticException { constructor(text) { super(text); this.days = 3; } }
      class Loaded extends java.util.Random { constructor() { super(1); } next() { return 0; } }
    `)}`;
  const cases = [
    [
      'Object.keys(javaemul.internal).join(" ").replaceAll("Helper", "")',
      'Boolean Byte Short Integer Long Float Double Character String Math StrictMath CharSequence',
    ],
    ["new BigDecimal('41.9').longValue() + 1", '42'],
    ["new BigInteger('41').longValueExact() + 1", '42'],
    ["new java.sql.Numeric('0.41').getScaled() + 1", '42'],
    ['new java.util.Random(1).nextLong(5, 6) + 1', '6'],
    ["java.lang.Long.parseLong('41') + 1", '42'],
    [
      "typeof LongHelper.valueOf('1') + typeof IntegerHelper.decode('1') + typeof LongHelper.MAX_VALUE",
      'numbernumbernumber',
    ],
    ["typeof CharacterHelper.valueOf('a') + typeof DoubleHelper.valueOf('1')", 'stringnumber'],
    ['LongHelper.toHexString(LongHelper.MAX_VALUE)', '7fffffffffffffff'],
    ['BigDecimal.valueOf(2 ** 60)', '1152921504606846976'],
    ['LongHelper.toString(1.5)', 'TypeError'],
    ["StringHelper.format('%05d', 42)", '00042'],
    ['MathHelper.round(2.5) + 1', '4'],
    ['BigInteger.TEN.toByteArray() instanceof Array', 'true'],
    ['RoundingMode[4] + RoundingMode.HALF_UP + RoundingMode._$wrappers[6]', 'HALF_UP4HALF_EVEN'],
    ['MathContext.DECIMAL32.getRoundingMode() === RoundingMode.HALF_EVEN', 'true'],
    ["'a' + new BigDecimal('1.0') + (new BigDecimal('2.9') | 0)", 'a1.02'],
    ['BigDecimal.ONE.constructor.__class', 'java.math.BigDecimal'],
    ["BigDecimal.ONE.constructor.__interfaces.includes('java.lang.Comparable')", 'true'],
    ["caught(() => LongHelper.parseLong('x')) instanceof java.lang.IllegalArgumentException", 'true'],
    ["caught(() => LongHelper.parseLong('x')).__classes.indexOf('java.lang.RuntimeException') >= 0", 'true'],
    ['new java.lang.ArithmeticException().message', 'null'],
    ["[new Late('x') instanceof Late, new Late('x') instanceof java.lang.RuntimeException]", 'true,true'],
    ["new Late('x').getMessage() + new Late('x').days", 'x3'],
    ['new Loaded().nextInt(10)', '0'],
    ['[Math.floorMod(-7, 3), Math.max === max]', '2,true'],
    ['Math.addExact(2147483647, 1)', 'ArithmeticException'],
    // The exact entry point is untouched, and the two take each other's values.
    ['typeof exact.BigDecimal.ONE.longValue() + typeof exact.RoundingMode.UP', 'bigintobject'],
    ['exact.Long.toString(2 ** 60)', 'TypeError'],
    ["exact.BigDecimal.ONE.add(new BigDecimal('0.50')).setScale(0, RoundingMode.UP)", '2'],
    ['BigDecimal.ONE.divide(exact.BigDecimal.TEN, exact.MathContext.DECIMAL32)', '0.1'],
  ];
  expect(evaluateAll(setup, cases)).toEqual(cases);
});

test('a long that a number cannot hold warns once', () => {
  const script = `
    require('javalib/jsweet');
    const { parseLong, MAX_VALUE } = javaemul.internal.LongHelper;
    console.info(MAX_VALUE, parseLong('9007199254740992'), parseLong('9007199254740993'), parseLong('9007199254740995'));`;
  const { stdout, stderr } = node(['-e', script]);
  expect(stdout).toBe('9223372036854776000 9007199254740992 9007199254740992 9007199254740996\n');
  expect(stderr).toMatch(/^javalib: Long.parseLong gave 9007199254740993, .*exact mode.*\n$/);
});

test.each(['javalib/jsweet', 'javalib/global'])('%s loads under a frozen Object.prototype', (entry) => {
  const setup = `Object.freeze(Object.prototype); require('${entry}');`;
  const cases = [
    ["new java.math.BigDecimal('1.50').add(java.math.BigDecimal.ONE)", '2.50'],
    ['java.lang.Integer.toString(255, 16)', 'ff'],
    ['new java.util.TreeSet(java.util.List.of(10, 9))', '[9, 10]'],
  ];
  if (entry === 'javalib/jsweet') cases.push(["javaemul.internal.LongHelper.valueOf('7') + 1", '8']);
  expect(evaluateAll(setup, cases)).toEqual(cases);
});

test('javalib/global installs the exact classes, and no other entry point installs anything', () => {
  const setup = "const { BigDecimal } = require('javalib'); require('javalib/operators'); require('javalib/gwt');";
  const cases = [
    ['typeof java', 'undefined'],
    ["require('javalib/global') && java.math.BigDecimal === BigDecimal", 'true'],
    ["typeof java.lang.Long.parseLong('1') + typeof javaemul + typeof Math.floorMod", 'bigintundefinedundefined'],
  ];
  expect(evaluateAll(setup, cases)).toEqual(cases);
});

test.each(['javalib/jsweet', 'javalib/global'])('%s adds to j4ts', (entry) => {
  const setup = `
    require('./examples/j4ts-global');
    const before = { java, ...java.lang, ...java.util };
    require('${entry}');
    const { BigDecimal } = java.math;
    ${caught}
    const fromJavalib = caught(() => new BigDecimal('x'));
    const fromJ4ts = caught(() => new java.util.ArrayList().iterator().next());
    const prices = new java.util.HashMap();
    prices.put(new BigDecimal('1.50'), 'found');
    const list = java.util.Arrays.asList(...['10', '9.5', '-1'].map((text) => new BigDecimal(text)));`;
  const cases = [
    ['java === before.java && java.util.ArrayList === before.ArrayList', 'true'],
    ["[prices.get(new BigDecimal('1.50')), prices.get(new BigDecimal('1.5'))]", 'found,'],
    ['(java.util.Collections.sort(list), list.toString())', '[-1, 9.5, 10]'],
    ['(java.util.Collections.shuffle(list, new java.util.Random(1)), list.size())', '3'],
    ['fromJavalib instanceof before.IllegalArgumentException', 'true'],
    ['fromJavalib instanceof before.IllegalStateException', 'false'],
    ['fromJ4ts instanceof java.util.NoSuchElementException && fromJ4ts instanceof java.lang.Throwable', 'true'],
    ['fromJ4ts instanceof java.lang.ArithmeticException', 'false'],
    ['new before.ArithmeticException("x") instanceof java.lang.ArithmeticException', 'true'],
    ['caught(() => new java.util.ArrayList().get(3)) instanceof java.lang.IndexOutOfBoundsException', 'true'],
    ['((bits) => (bits.set(70), bits.cardinality()))(new java.util.BitSet())', '1'],
    ['new java.lang.StringBuilder().append("a").append(BigDecimal.TEN).toString()', 'a10'],
  ];
  expect(evaluateAll(setup, cases)).toEqual(cases);
});

test('the recorded oracle holds, with each long as a number', () => {
  expect(JSON.parse(node(['tests/oracle/stock.js']).stdout)).toEqual({ hasCalls: true, differences: [] });
});
