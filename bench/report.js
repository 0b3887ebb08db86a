// Figures as docs/performance.md prints them.
const { readFileSync, writeFileSync } = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { withSections } = require('../scripts/docSections');
const { findJdk25 } = require('../scripts/jdk');

/** @type {(value: number) => string} */
const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

/** @type {(ratio: number) => string} */
const times = (ratio) => `${ratio.toFixed(ratio < 1 ? 2 : ratio < 10 ? 1 : 0)}×`;

/** @type {(values: number[]) => number} */
const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** @type {() => string} */
function machine() {
  const [, jdk] = /^JAVA_VERSION="(.*)"/m.exec(readFileSync(path.join(findJdk25(), 'release'), 'utf8'));
  const processor = `${os.cpus()[0].model.trim()} (${os.availableParallelism()} cores)`;
  return `Measured on ${processor}, Node ${process.versions.node} and JDK ${jdk}`;
}

/** @type {(sections: Record<string, string>, charts: Record<string, string>, writes?: boolean) => Promise<void>} */
async function publish(sections, charts, writes) {
  console.log(Object.values(sections).join('\n\n'));
  if (!writes) return;
  const docs = path.join(__dirname, '..', 'docs');
  const page = path.join(docs, 'performance.md');
  writeFileSync(page, await withSections(page, sections));
  for (const [name, picture] of Object.entries(charts)) writeFileSync(path.join(docs, name), picture);
}

module.exports = { figure, geometricMean, machine, publish, times };
