// JSweet's means of calling JavaScript.
const assert = require('node:assert');
const { Project, TRANSPILE } = require('../support/project');

const HOST = `package def.host;
public class Counter {
  public Counter(int start) {}
  public native int next();
}`;

const MAIN = `import static jsweet.util.Lang.*;
import def.js.JSON;
import jsweet.lang.*;
public class Main {
  @Interface static abstract class Options { int size; @Name("max-age") String age; }
  @Name("dashed-name") static int dashed = Integer.parseInt("1");
  @Name("say-twice") String twice(String text) { return text + text; }
  @Replace("return 'replaced';") static String original() { return "original"; }
  public static void main(String[] args) {
    System.out.println(new def.host.Counter(4).next());
    System.out.println(JSON.stringify(new Options() {{ size = 2; age = "old"; }}));
    System.out.println(dashed + " " + object(new Main()).$invoke("say-twice", "ab") + " " + original());
    System.out.println(typeof($insert("1n")) + " " + object($map("key", "value")).$get("key"));
  }
}`;

const interopTests = {
  "def packages, JSweet's annotations and Lang reach JavaScript"() {
    const project = new Project(TRANSPILE, '--strict').write('def/host/Counter.java', HOST).write('Main.java', MAIN);
    project.writeCaller(`
      import { Main } from './Main.js';
      (globalThis as any).Counter = class { constructor(private count: number) {} next() { return ++this.count; } };
      Main.main([]);`);
    project.build();
    assert.equal(project.runOnNode('caller'), '5\n{"size":2,"max-age":"old"}\n1 abab replaced\nbigint value\n');
  },
};

module.exports = { interopTests };
