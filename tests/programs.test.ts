import { node } from './support/child';
import { printedByJava, STOCK_PROGRAMS } from './support/stockPrograms';

test.each(STOCK_PROGRAMS)("JSweet's unedited %s prints what Java prints", (name) => {
  expect(node(['examples/run.js', name]).stdout).toBe(printedByJava(name));
});
