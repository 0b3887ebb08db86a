// What users rely on: output that the first release generated, which is in released/, and the shapes of collections.
const assert = require('node:assert');
const fs = require('node:fs');
const path = require('node:path');
const { JSWEET, Project } = require('../support/project');

const STOCK = `import java.util.*;
public class Stock {
  public final List<String> log = new ArrayList<>();
  public final Map<String, Integer> counts = new HashMap<>();
  public void add(String item) { log.add(item); counts.merge(item, 1, Integer::sum); }
  public int kinds() { return counts.size(); }
  public static long sizes(Map<String, String> map, int times) {
    long sum = 0;
    for (int i = 0; i < times; i++) sum += map.size();
    return sum;
  }
  public static String describe(List<String> list, Set<String> set, int[] cells) {
    return list + " " + set.add("a") + " " + Arrays.toString(cells);
  }
}`;

const compatibilityTests = {
  "the first release's output compiles, and prints what the JVM prints"() {
    const project = new Project(JSWEET).copy(path.join(__dirname, 'programs'));
    fs.cpSync(path.join(__dirname, 'released'), project.output, { recursive: true });
    project.compile();
    const programs = project.modules().filter(([file]) => !file.startsWith('javalib-runtime'));
    assert.equal(programs.length, 6);
    for (const [file] of programs) project.assertSameAsJvm(file.slice(0, -'.ts'.length).replace(path.sep, '.'));
  },

  'TypeScript shares arrays and plain objects with Java code'() {
    const project = new Project(JSWEET).write('Stock.java', STOCK).writeCaller(`
      import { Integer } from 'javalib';
      import { Stock } from './Stock.js';
      const stock = new Stock();
      stock.add('nut');
      stock.add('nut');
      const before = stock.kinds();
      stock.counts.bolt = Integer.valueOf(7);
      stock.log.push('bolt');
      stock.add('bolt');
      console.log(JSON.stringify([stock.log, stock.counts, before, stock.kinds()]), Stock.describe(['x'], ['a'], [1]));`);
    project.build();
    assert.equal(project.runOnNode('caller'), '[["nut","nut","bolt","bolt"],{"nut":2,"bolt":8},1,2] [x] false [1]\n');
  },

  'members keep the names that the first release gave them'() {
    const source = `public class Fees {
        public int size = 1;
        public int size() { return 2; }
        public int fee(int x) { return 3; }
        public int fee(String x) { return 4; }
        public static Fees of(int x) { return new Fees(); }
        public static class Late extends Fees {
          public Late() {}
          public Late(long days) { size = 5; }
          public static Late of(int x) { return new Late(x); }
        }
      }`;
    const project = new Project(JSWEET).write('Fees.java', source).writeCaller(`
      import { Fees } from './Fees.js';
      const fees = Fees.of(0);
      console.log(fees.size$Fees, fees.size(), fees.fee$int(0), fees.fee$java_lang_String(''));
      console.log(Fees.Late.of(0).size$Fees, new Fees.Late('$long', 0n).size$Fees, new Fees.Late().size$Fees);`);
    project.build();
    assert.equal(project.runOnNode('caller'), '1 2 3 4\n5 5 1\n');
  },

  'Map.size() does not count the keys on each call'() {
    const project = new Project(JSWEET).write('Stock.java', STOCK).writeCaller(`
      import { Stock } from './Stock.js';
      let counted = 0;
      const map = new Proxy({ a: '', b: '' }, { ownKeys: (target) => (counted++, Reflect.ownKeys(target)) });
      console.log(Stock.sizes(map, 1000), counted < 5);`);
    project.build();
    assert.equal(project.runOnNode('caller'), '2000n true\n');
  },
};

module.exports = { compatibilityTests };
