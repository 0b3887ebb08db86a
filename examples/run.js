// Runs one of JSweet's unedited outputs on the built package. Usage: node examples/run.js Invoice
const { readFileSync } = require('node:fs');
const path = require('node:path');
const { runInThisContext } = require('node:vm');
const ts = require('typescript');

const name = process.argv[2] ?? 'Invoice';

if (name.endsWith('.j4ts')) require('./j4ts-global');
require('javalib/jsweet');

const source = readFileSync(path.join(__dirname, 'programs', 'stock', `${name}.ts`), 'utf8');
runInThisContext(ts.transpile(source, { target: ts.ScriptTarget.ES2022 }), { filename: `${name}.js` });
