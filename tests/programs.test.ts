import { readFileSync } from 'node:fs';
import { node } from './support/child';

test.each(['Invoice', 'Rounding', 'Rsa', 'Iban', 'Ledger', 'Settings', 'Invoice.j4ts'])(
  "JSweet's unedited %s prints what Java prints",
  (name) => {
    const expected = readFileSync(`examples/programs/stock/${name.replace('.j4ts', '')}.out`, 'utf8');
    expect(node(['examples/run.js', name]).stdout).toBe(expected);
  },
);
