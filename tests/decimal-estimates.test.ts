// BigDecimal settles most roundings and comparisons on doubles. Random operands seldom come near the cases that doubles
// cannot tell apart, so these are built on them: a whole number or a tie, give or take one in the last digit.
import { deepStrictEqual } from 'node:assert';
import { BigDecimal, BigInteger, MathContext, Random, RoundingMode } from 'javalib';

const { UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN } = RoundingMode;
const MODES = [UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN];
const NUDGES = [-1n, 0n, 1n];

const random = new Random(14);
const tenTo = (exponent: number): bigint => 10n ** BigInt(exponent);

/** Positive, and often a power of ten or all nines. */
function integer(mostDigits: number): bigint {
  const length = random.nextInt(1, mostDigits + 1);
  const kind = random.nextInt(4);
  if (kind < 2) return tenTo(length) - BigInt(kind);
  return BigInt(Array.from({ length }, () => random.nextInt(1, 10)).join(''));
}

/** dividend / divisor, rounded, for a positive divisor. */
function quotient(dividend: bigint, divisor: bigint, mode: RoundingMode): bigint {
  const sign = dividend < 0n ? -1n : 1n;
  const [whole, twiceRest] = [dividend / divisor, 2n * sign * (dividend % divisor)];
  const isAway = new Map([
    [UP, true],
    [CEILING, sign > 0n],
    [FLOOR, sign < 0n],
    [HALF_UP, twiceRest >= divisor],
    [HALF_DOWN, twiceRest > divisor],
    [HALF_EVEN, twiceRest > divisor || (twiceRest === divisor && whole % 2n !== 0n)],
  ]).get(mode);
  return isAway && twiceRest !== 0n ? whole + sign : whole;
}

/** Dividends of both signs whose quotient by an even divisor is next to a whole number or a tie. */
const nextToEdges = (whole: bigint, divisor: bigint): bigint[] =>
  [0n, divisor / 2n]
    .flatMap((part) => NUDGES.map((nudge) => whole * divisor + part + nudge))
    .flatMap((dividend) => [dividend, -dividend]);

test('division to a scale', () => {
  for (let round = 0; round < 300; round++) {
    const [factor, zeros] = [2n * integer(round % 2 ? 8 : 40), random.nextInt(25)];
    for (const dividend of nextToEdges(integer(17), factor * tenTo(zeros))) {
      const [a, b] = [new BigDecimal(dividend, zeros + 2), new BigDecimal(factor)];
      deepStrictEqual(
        MODES.map((mode) => a.divide(b, 2, mode)),
        MODES.map((mode) => new BigDecimal(quotient(dividend, factor * tenTo(zeros), mode), 2)),
      );
    }
  }
});

test('rounding to a precision', () => {
  for (let round = 0; round < 300; round++) {
    const dropped = random.nextInt(1, round % 2 ? 30 : 330);
    for (const unscaled of nextToEdges(integer(17) + 1n, tenTo(dropped))) {
      const digits = `${unscaled}`.replace('-', '').length;
      const value = new BigDecimal(unscaled, dropped);
      expect(value.precision()).toBe(digits);
      deepStrictEqual(
        MODES.map((mode) => value.round(new MathContext(digits - dropped, mode)).toBigInt()),
        MODES.map((mode) => quotient(unscaled, tenTo(dropped), mode)),
      );
    }
  }
});

test.each([
  [2n, 1030],
  [10n, 312],
])('digits and bits are counted next to every power of %p', (base, exponents) => {
  const magnitudes = Array.from({ length: exponents }, (_, exponent) => base ** BigInt(exponent)).flatMap((power) =>
    NUDGES.map((nudge) => power + nudge),
  );
  const digits = magnitudes.map((magnitude) => `${magnitude}`.length);
  expect(magnitudes.map((magnitude) => new BigDecimal(magnitude).precision())).toEqual(digits);
  expect(magnitudes.map((magnitude) => new BigDecimal(-magnitude).precision())).toEqual(digits);
  expect(magnitudes.map((magnitude) => new BigInteger(magnitude).bitLength())).toEqual(
    magnitudes.map((magnitude) => (magnitude ? magnitude.toString(2).length : 0)),
  );
});

test('comparison across scales', () => {
  for (let round = 0; round < 1000; round++) {
    const [unscaled, zeros] = [integer(round % 2 ? 17 : 320), random.nextInt(1, round % 3 ? 25 : 320)];
    for (const sign of [1n, -1n]) {
      const value = new BigDecimal(sign * unscaled);
      const others = NUDGES.map((nudge) => new BigDecimal(sign * unscaled * tenTo(zeros) + nudge, zeros));
      deepStrictEqual(
        others.flatMap((other) => [other.compareTo(value), value.compareTo(other)]),
        [-1, 1, 0, 0, 1, -1],
      );
    }
  }
});

test('doubleValue next to a tie between two doubles', () => {
  for (let round = 0; round < 1000; round++) {
    const lower = 2 ** 52 + Number(random.nextLong(2n ** 52n));
    const [halvings, zeros] = [random.nextInt(1, 200), random.nextInt(20)];
    const tie = (2n * BigInt(lower) + 1n) * 5n ** BigInt(halvings) * tenTo(zeros);
    const unit = 1 / Number(1n << BigInt(halvings - 1));
    deepStrictEqual(
      NUDGES.map((nudge) => new BigDecimal(tie + nudge, halvings + zeros).doubleValue()),
      [lower, lower + (lower % 2), lower + 1].map((significand) => significand * unit),
    );
  }
});

test('what a large value remembers does not show, and needs no write to it', () => {
  const text = '123456789012345678901234567890.5';
  const asked = new BigDecimal(text);
  for (const value of [asked, Object.freeze(new BigDecimal(text)), new Proxy(new BigDecimal(text), {})]) {
    expect([value.precision(), value.precision(), value.doubleValue()]).toEqual([31, 31, Number(text)]);
  }
  deepStrictEqual(asked, new BigDecimal(text));
  expect(asked).toStrictEqual(new BigDecimal(text));
});

test.each([
  ['-12.5', 3],
  ['-123456789012345678901234567890.5', 31],
])('a subclass, a Proxy and a copy of the fields of %s all answer alike', (text, digits) => {
  const plain = new BigDecimal(text);
  const { unscaled, places } = plain;
  const copy = Object.assign(Object.create(BigDecimal.prototype), { unscaled, places });
  for (const value of [new (class extends BigDecimal {})(text), new Proxy(plain, {}), copy]) {
    expect([value.signum(), value.precision(), value.compareTo(plain), `${value}`]).toEqual([-1, digits, 0, text]);
    expect([value.abs(), value.negate()]).toStrictEqual([0, 1].map(() => new BigDecimal(text.slice(1))));
  }
});
