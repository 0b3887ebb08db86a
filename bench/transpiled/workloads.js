/** @typedef {{ name: string, label: string, library?: string }} Workload `name` is its class in workloads/. */

/** @type {Workload[]} A `library` is a folder of tests/libraries. */
module.exports = [
  { name: 'Mixing', label: '64-bit mixing' },
  { name: 'Cents', label: 'Long arithmetic on cents' },
  { name: 'Tables', label: 'Int and byte tables' },
  { name: 'Matrices', label: 'Double matrices' },
  { name: 'Lists', label: 'Lists' },
  { name: 'Maps', label: 'Maps' },
  { name: 'Text', label: 'Text' },
  { name: 'Decimals', label: 'BigDecimal' },
  { name: 'Hashes', label: 'MurmurHash3, xxHash', library: 'commons-codec' },
  { name: 'Encodings', label: 'Base64, hex', library: 'commons-codec' },
  { name: 'LinearAlgebra', label: 'matrix inverse', library: 'commons-math3' },
  { name: 'Simulation', label: 'Monte Carlo', library: 'commons-math3' },
  { name: 'NumberTheory', label: 'fractions, primes', library: 'commons-numbers' },
  { name: 'Numerals', label: 'reading numbers', library: 'commons-lang3' },
  { name: 'Transcendentals', label: 'exp, log, sin', library: 'big-math' },
  { name: 'FixedPoint', label: 'prices', library: 'decimal4j' },
  { name: 'Accounts', label: 'build, validate', library: 'iban4j' },
  { name: 'CheckDigits', label: 'Luhn, ISBN', library: 'commons-validator' },
];
