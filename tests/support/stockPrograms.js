// JSweet's unedited outputs in examples/programs/stock.
const { readFileSync } = require('node:fs');

const STANDALONE_PROGRAMS = ['Invoice', 'Rounding', 'Rsa', 'Iban', 'Ledger', 'Settings'];
const STOCK_PROGRAMS = [...STANDALONE_PROGRAMS, 'Invoice.j4ts'];

const printedByJava = (name) => readFileSync(`examples/programs/stock/${name.replace('.j4ts', '')}.out`, 'utf8');

module.exports = { STANDALONE_PROGRAMS, STOCK_PROGRAMS, printedByJava };
