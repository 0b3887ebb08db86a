// Numeric against a model in exact fractions that shares no code with it.
import fc from 'fast-check';
import { Numeric } from '../java';

const abs = (value) => (value < 0n ? -value : value);
const ten = (exponent) => 10n ** BigInt(exponent);

/** Prints top / bottom at a scale, by the rule that the first dropped digit must exceed the rounding value. */
function printed(top, bottom, scale, roundingValue) {
  const digits = `${(abs(top) * ten(scale + 1)) / abs(bottom)}`;
  const kept = BigInt(digits.slice(0, -1)) + (Number(digits.at(-1)) > roundingValue ? 1n : 0n);
  const text = `${kept}`.padStart(scale + 1, '0');
  return (
    (kept && top < 0n !== bottom < 0n ? '-' : '') + (scale ? `${text.slice(0, -scale)}.${text.slice(-scale)}` : text)
  );
}

function rootByBisection(square) {
  let [low, high] = [0n, square + 1n];
  while (high - low > 1n) {
    const middle = (low + high) / 2n;
    if (middle * middle <= square) low = middle;
    else high = middle;
  }
  return low;
}

const fraction = fc
  .tuple(fc.oneof(fc.bigInt(-200n, 200n), fc.bigInt(-ten(30), ten(30))), fc.nat(12))
  .map(([top, scale]) => ({ top, bottom: ten(scale), scale }));

const numeric = ({ top, bottom, scale }) => new Numeric(printed(top, bottom, scale, 9));

afterAll(() => Numeric.setRoundingValue(4));

describe.each([0, 1, 2, 3, 4, 5, 6, 7, 8, 9])('under rounding value %i', (roundingValue) => {
  const check = (...args) => {
    Numeric.setRoundingValue(roundingValue);
    fc.assert(fc.property(...args), { seed: roundingValue, numRuns: 300 });
  };
  const expectValue = (actual, top, bottom, scale) =>
    expect(`${actual}`).toBe(printed(top, bottom, scale, roundingValue));

  test('the four operations', () =>
    check(fraction, fraction, (a, b) => {
      const [x, y] = [numeric(a), numeric(b)];
      const [left, right, both] = [a.top * b.bottom, b.top * a.bottom, a.bottom * b.bottom];
      expectValue(x.add(y), left + right, both, a.scale);
      expectValue(x.subtract(y), left - right, both, a.scale);
      expectValue(x.multiply(y), a.top * b.top, both, a.scale);
      if (right) expectValue(x.divide(y), left, right, a.scale);
      expect([x.lessThan(y), x.lessThanOrEquals(y), x.equals(y), x.greaterThanOrEquals(y), x.greaterThan(y)]).toEqual([
        left < right,
        left <= right,
        left === right,
        left >= right,
        left > right,
      ]);
    }));

  test('a change of scale', () =>
    check(fraction, fc.nat(15), (a, scale) => {
      const x = numeric(a);
      for (const each of [x.setScale(scale), new Numeric(x, scale), new Numeric(`${x}`, scale)])
        expectValue(each, a.top, a.bottom, scale);
      expect(x.setScale(a.scale + scale).hashCode()).toBe(x.hashCode());
    }));

  test('powers and roots', () =>
    check(fraction, fc.nat(9), (a, exponent) => {
      const [top, bottom] = [a.top ** BigInt(exponent), a.bottom ** BigInt(exponent)];
      expectValue(numeric(a).pow(exponent), top, bottom, a.scale);
      if (top) expectValue(numeric(a).pow(-exponent), bottom, top, a.scale);
      const unit = ten(a.scale + 1);
      if (a.top >= 0n) expectValue(numeric(a).sqrt(), rootByBisection((a.top * unit * unit) / a.bottom), unit, a.scale);
    }));

  test("pi, against Machin's formula", () => {
    Numeric.setRoundingValue(roundingValue);
    const unit = ten(1020);
    const arccot = (x) => {
      let sum = 0n;
      for (let term = unit / x, n = 1n; term; term /= -x * x, n += 2n) sum += term / n;
      return sum;
    };
    const pi = 16n * arccot(5n) - 4n * arccot(239n);
    // Six nines follow place 761.
    for (const places of [0, 1, 2, 3, 4, 14, 100, 699, 700, 759, 760, 761, 762, 1000])
      expectValue(Numeric.pi(places), pi, unit, places);
  });
});
