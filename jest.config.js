// The oracle's recordings of dates were made in this time zone.
process.env.TZ = 'UTC';

module.exports = {
  roots: ['<rootDir>/tests'],
  testMatch: ['<rootDir>/tests/*.test.ts'],
  testTimeout: 120_000,
  // Tests pass wrong types on purpose, so they are transpiled and not type-checked.
  transform: {
    '\\.ts$': [
      'ts-jest',
      { tsconfig: { target: 'ES2022', module: 'commonjs', isolatedModules: true, esModuleInterop: true } },
    ],
  },
};
