// Runs the built package in a small heap, where work that is quadratic or wasteful ends in a timeout or a crash.
import { evaluateAll, SMALL_HEAP } from './support/child';

const cases = [
  ["format('%2147483647d', 1)", 'OutOfMemoryError'],
  ["format('%02147483647a', 1)", 'OutOfMemoryError'],
  ["format('%.2147483647e', 1)", 'OutOfMemoryError'],
  ["format('%.2147483647g', 0.001)", 'OutOfMemoryError'],
  ["format('%.2147483647s', 'a')", 'a'],
  ["format('%1$30000000s'.repeat(100), 'a')", 'OutOfMemoryError'],
  ["format('%f', new BigDecimal('1E+900000000'))", 'OutOfMemoryError'],
  ["format('%f', new BigDecimal('1E-900000000'))", 'ArithmeticException'],
  ["format('%f', new BigDecimal('1E-600000000'))", '0.000000'],
  ["format('%,.0f', new BigDecimal('1E+24000000')).length", '32000001'],
  ["format('%.30000000E', 1).length", '30000006'],
  ["format('%%'.repeat(1e7)).length", '10000000'],
  ["format('%' + '0'.repeat(1e6))", 'UnknownFormatConversionException'],
  ["format('%S', 'ΐ'.repeat(2e7))", 'OutOfMemoryError'],
  ['valueOf(new Uint16Array(6e8))', 'OutOfMemoryError'],
  ["times(1e9, (builder) => builder.append('Жж'))", 'OutOfMemoryError'],
  ["times(1e7, (builder) => builder.append('Ж')).toString().length", '10000000'],
  ["times(2e6, (builder, at) => builder.append('a').setCharAt(at >> 1, builder.charAt(at))).length()", '2000000'],
  ["times(2e6, (builder, at) => builder.append('a,').deleteCharAt(at + 1)).length()", '2000000'],
  ["times(2e6, (builder, at) => Character.codePointAt(builder.append('a'), at)).length()", '2000000'],
  ["new StringBuilder(2e9).repeat('', 2e9).length()", '0'],
];

const setup = `
  const { java } = require('javalib');
  const { Character, String: { format, valueOf }, StringBuilder } = java.lang;
  const { BigDecimal } = java.math;
  const times = (count, step, builder = new StringBuilder()) => {
    for (let index = 0; index < count; index++) step(builder, index);
    return builder;
  };`;

test('huge text gives its result or a Java exception', () => {
  expect(evaluateAll(setup, cases, SMALL_HEAP)).toEqual(cases);
});
