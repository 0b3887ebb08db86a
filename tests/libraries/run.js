// Runs a driver for each published library on the JVM, and on Node from the library's unedited source jar.
// Usage: npm run test:libraries [-- --only iban4j]
const path = require('node:path');
const { parseArgs } = require('node:util');
const { Project, TRANSPILE } = require('../support/project');
const { runTests } = require('../support/runTests');
const { jarsOf, LIBRARIES } = require('./artifacts');

const { values: options } = parseArgs({ options: { only: { type: 'string', default: '' } } });

function compare(library) {
  const { sourcePath, classPath, binaries } = jarsOf(library);
  const paths = ['--source-path', sourcePath.join(path.delimiter), '--class-path', classPath.join(path.delimiter)];
  const project = new Project(TRANSPILE, ...paths)
    .copy(path.join(__dirname, 'common'))
    .copy(path.join(__dirname, library));
  project.classPath = binaries;
  const missing = project.build().match(/javalib has no/g) ?? [];
  return `${project.assertSameAsJvm('Driver')} lines; ${missing.length} missing members, none reached`;
}

runTests(Object.fromEntries(LIBRARIES.map((library) => [library, () => compare(library)])), options.only);
