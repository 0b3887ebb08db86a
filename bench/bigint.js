// The workloads on bare bigint, with no checks: decimals as units of a fixed place, and the textbook's loops.

const POWERS = Array.from({ length: 100 }, (_, exponent) => 10n ** BigInt(exponent));
const SMALL_PRIMES = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97].map(
  BigInt,
);

/** @type {(text: string, places: number) => bigint} */
function units(text, places) {
  const [whole, fraction = ''] = text.split('.');
  return BigInt(whole + fraction.padEnd(places, '0'));
}

/** @type {(dividend: bigint, divisor: bigint) => bigint} For positive operands. */
function halfEven(dividend, divisor) {
  const quotient = dividend / divisor;
  const twice = (dividend % divisor) * 2n;
  return twice > divisor || (twice === divisor && quotient & 1n) ? quotient + 1n : quotient;
}

/** @type {(square: bigint) => bigint} Newton's method from a double. A root is never halfway between integers. */
function nearestRoot(square) {
  let root = BigInt(Math.ceil(Math.sqrt(Number(square)) * (1 + 1e-15)));
  for (let next; (next = (root + square / root) >> 1n) < root;) root = next;
  return square - root * root > root ? root + 1n : root;
}

/** @type {(base: bigint, exponent: bigint, modulus: bigint) => bigint} Square and multiply. */
function modPow(base, exponent, modulus) {
  let result = 1n;
  for (; exponent; exponent >>= 1n, base = (base * base) % modulus)
    if (exponent & 1n) result = (result * base) % modulus;
  return result;
}

/** @type {(candidate: bigint, base: bigint) => boolean} */
function passesMillerRabin(candidate, base) {
  let odd = candidate - 1n;
  while (!(odd & 1n)) odd >>= 1n;
  let power = modPow(base, odd, candidate);
  if (power === 1n) return true;
  for (; power !== candidate - 1n && odd * 2n < candidate - 1n; odd *= 2n) power = (power * power) % candidate;
  return power === candidate - 1n;
}

/** @type {(seed: bigint, candidate: bigint) => bigint} Trial division to 100, then three rounds of Miller-Rabin. */
function prime(seed, candidate) {
  const isPrime = () =>
    SMALL_PRIMES.every((small) => candidate % small) &&
    [2n, 3n, 5n].every((base) => passesMillerRabin(candidate, base));
  while (!isPrime()) candidate += 2n;
  return candidate;
}

/** @type {(a: bigint, b: bigint) => bigint} */
function gcd(a, b) {
  while (b) [a, b] = [b, a % b];
  return a;
}

/** @type {(value: bigint, modulus: bigint) => bigint} */
function modInverse(value, modulus) {
  let [a, b, x, y] = [modulus, value, 0n, 1n];
  while (b) {
    const quotient = a / b;
    [a, b, x, y] = [b, a - quotient * b, y, x - quotient * y];
  }
  return x < 0n ? x + modulus : x;
}

/** @type {import('./libraries').Steps} */
module.exports = {
  parse: (text) => BigInt(text.slice(0, -3) + text.slice(-2)),
  parseRate: (text) => units(text, 4),
  print(cents) {
    const digits = `${cents}`;
    return `${digits.slice(0, -2)}.${digits.slice(-2)}`;
  },
  show: (value, places = 2) => `${value}e-${places}`,
  charge: (total, price, rate) => total + halfEven(price * rate, 10000n),
  compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0),
  divide: (a, b, places) => halfEven(a * POWERS[places], b),
  sqrt: (value, places) => nearestRoot(value * POWERS[2 * places - 2]),
  parseLong: (text) => BigInt(text),
  printLong: (value) => `${value}`,
  integer: (text) => BigInt(text),
  add: (a, b) => a + b,
  multiply: (a, b) => a * b,
  quotient: (a, b) => a / b,
  modPow,
  prime,
  gcd,
  modInverse,
};
