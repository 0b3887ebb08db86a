// Runs the benchmarks of docs/performance.md and prints their tables. With --write it also updates that page.
// Usage: npm run bench [-- table peers transpiled] [--rounds 5] [--write]
const { execFileSync } = require('node:child_process');
const path = require('node:path');
const { parseArgs } = require('node:util');

const PARTS = { table: 'table/run.js', peers: 'peers.js', transpiled: 'transpiled/run.js' };

const { values, positionals } = parseArgs({
  options: { write: { type: 'boolean' }, rounds: { type: 'string' } },
  allowPositionals: true,
});
const unknown = positionals.find((part) => !Object.hasOwn(PARTS, part));
if (unknown) throw new Error(`${unknown} is not one of ${Object.keys(PARTS).join(', ')}`);

const options = [...(values.write ? ['--write'] : []), ...(values.rounds ? ['--rounds', values.rounds] : [])];
for (const part of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  execFileSync(process.execPath, [path.join(__dirname, PARTS[part]), ...options], { stdio: 'inherit' });
}
