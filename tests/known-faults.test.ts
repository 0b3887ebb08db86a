// Faults that other Java runtimes for JavaScript have had, each with what JDK 25 gives.
import { java } from '../java';
import * as op from '../java/operators';

const { Character, Double, Float, Integer, Long, Math } = java.lang;
const { BigDecimal, BigInteger, MathContext, RoundingMode } = java.math;
const { Random } = java.util;

const decimal = (text) => new BigDecimal(text);
const overflow = 'java.lang.ArithmeticException: BigInteger would overflow supported range';

const rows = [
  [() => op.doubleToLong(-7.6), '-7'],
  [() => op.doubleToInt(6.5e9), '2147483647'],
  [() => op.doubleToShort(6.5e9), '-1'],
  [() => op.longAnd(op.longShiftLeft(5n, 41), 0x7f0000000000n), '10995116277760'],
  [() => op.intAdd(1900000000, 1700000000), '-694967296'],
  [() => op.intDivide(37, Integer.signum(0)), 'java.lang.ArithmeticException: / by zero'],
  [() => op.longRemainder(37n, Long.signum(0n)), 'java.lang.ArithmeticException: / by zero'],
  [() => Integer.valueOf(op.charToInt('7')), '55'],
  [() => `${BigDecimal.valueOf(12n)} ${BigDecimal.valueOf$double(12)}`, '12 12.0'],
  [() => `${Float.toString(Math.ulp$float(8))} ${Double.toString(Math.ulp(8))}`, '9.536743E-7 1.7763568394002505E-15'],
  [() => Long.bitCount(BigInt.asIntN(64, 0xfff0ff00ffff0f7fn)), '47'],
  [
    () => Long.parseLong('20000000000000000003'),
    'java.lang.NumberFormatException: For input string: "20000000000000000003"',
  ],
  [() => Long.parseLong('7000000000001 '), 'java.lang.NumberFormatException: For input string: "7000000000001 "'],
  [() => Double.toString(Double.parseDouble('61728.39506172839')), '61728.39506172839'],
  [() => Float.parseFloat('+Infinity'), 'Infinity'],
  [() => Double.parseDouble('-.25e1d'), '-2.5'],
  [() => Float.toString(0.7), '0.7'],
  [() => `${Double.toString(300)} ${Double.toString(3e7)}`, '300.0 3.0E7'],
  [() => Double.valueOf(NaN).equals(Math.sqrt(-4)), 'true'],
  [() => Math.max(Float.NaN, 8), 'NaN'],
  [() => 1 / Math.min(-0, 0), '-Infinity'],
  [() => Math.round(-6.5), '-6'],
  [() => Double.toString(Math.rint(10.5)), '10.0'],
  [() => `${Double.toString(Math.log1p(3e-19))} ${Double.toString(Math.expm1(3e-19))}`, '3.0E-19 3.0E-19'],
  [() => `${Character.isWhitespace('\u001E')} ${Character.isWhitespace('\u00A0')}`, 'true false'],
  [() => Character.isUpperCase('%'), 'false'],
  [() => Character.isLetter('\u0416'), 'true'],
  [() => new Random(90210n).nextLong(), '7227408128727522422'],
  [() => new Random(31n).nextInt(600), '432'],
  [() => BigInteger.valueOf(42).pow(31), '209280132851277227501988209234026802122409700753408'],
  [() => new BigDecimal(-3.5e19), '-35000000000000000000'],
  [() => decimal('9').divide(decimal('4'), 3, RoundingMode.UNNECESSARY), '2.250'],
  [() => decimal('0.07').compareTo(decimal('0.070000')), '0'],
  [() => decimal('0.0000').stripTrailingZeros().scale(), '0'],
  [() => Double.toString(8.41e21), '8.41E21'],
  [() => decimal('9.000').sqrt(MathContext.DECIMAL64), '3.0'],
  [() => decimal('0.000').sqrt(MathContext.DECIMAL64), '0.0'],
  [() => decimal('4E+700000000').longValueExact(), 'java.lang.ArithmeticException: Overflow'],
  [() => decimal('6E+88888888888888'), 'java.lang.NumberFormatException: Too many nonzero exponent digits.'],
  [() => decimal('6E+2147483647').toPlainString(), 'java.lang.OutOfMemoryError: too large to fit in a String'],
  [() => decimal('3E+800000000').add(BigDecimal.TEN, MathContext.DECIMAL32), '3.000000E+800000000'],
  [() => decimal('3E+800000000').add(BigDecimal.TEN), overflow],
  [() => BigInteger.valueOf(7).pow(2000000000), overflow],
  [() => BigInteger.ONE.shiftLeft(3000000).bitLength(), '3000001'],
];

test.each(rows.map(([call, expected]) => [expected, call]))('row %# gives %s', (expected, call) => {
  let outcome;
  try {
    outcome = call();
  } catch (error) {
    outcome = error;
  }
  expect(`${outcome}`).toBe(expected);
});
