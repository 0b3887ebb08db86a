// Tests `javalib transpile` through its command. Usage: npm run test:transpile [-- --only samples --update]
const { parseArgs } = require('node:util');
const { runTests } = require('../support/runTests');
const { bundleTests } = require('./bundles');
const { commandTests } = require('./command');
const { interopTests } = require('./interop');
const { outputTests } = require('./output');
const { programTests } = require('./programs');

const { values: options } = parseArgs({
  options: { only: { type: 'string', default: '' }, update: { type: 'boolean', default: false } },
});

runTests(
  { ...programTests, ...outputTests(options.update), ...interopTests, ...bundleTests, ...commandTests },
  options.only,
);
