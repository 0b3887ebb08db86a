// The output as its readers and its TypeScript callers meet it.
const assert = require('node:assert');
const fs = require('node:fs');
const path = require('node:path');
const { Project, spawn, TRANSPILE } = require('../support/project');

const SAMPLES = path.join(__dirname, 'samples');

const outputTests = (update) => ({
  'the samples are what the translator prints'() {
    const project = new Project(TRANSPILE).copy(SAMPLES);
    assert.equal(project.transpile().status, 0);
    const modules = project.modules();
    assert.equal(modules.length, 3);
    for (const [name, text] of modules) {
      const file = path.join(SAMPLES, name);
      if (update) fs.writeFileSync(file, text);
      else
        assert.equal(text, fs.readFileSync(file, 'utf8'), `${name} has changed: run with --update, and read the diff`);
    }
  },

  'TypeScript gets typed arrays and typed collections, and passes functions'() {
    const project = new Project(TRANSPILE).copy(SAMPLES).writeCaller(`
      import { Checksums } from './shop/Checksums.js';
      import { Invoice } from './shop/Invoice.js';
      const invoice = new Invoice();
      invoice.add$java_lang_String$long('pen', 199n);
      invoice.add$java_lang_String$long('ink', 50n);
      const items: string[] = [...invoice.itemsWhere((line) => line.item() < 'j')];
      // @ts-expect-error: the elements are typed.
      const wrong: number = invoice.itemsWhere(() => true).get(0);
      console.log(items, JSON.stringify(invoice.taxes()), Checksums.hash(new Int8Array([97])), wrong);`);
    project.build();
    assert.equal(project.runOnNode('caller'), `[ 'ink' ] {"STANDARD":"0.48"} -5808556873153909620n pen\n`);
  },

  'main runs with its arguments when Node is given its module, and not when it is imported'() {
    const project = new Project(TRANSPILE).writeCaller(`import { Echo } from './Echo.js'; Echo.main(['called']);`);
    project.write(
      'Echo.java',
      `public class Echo {
         public static void main(String[] args) {
           System.out.println(String.join("+", args));
           assert args.length < 2 : args.length;
         }
       }`,
    );
    project.build();
    assert.equal(project.runOnNode('caller'), 'called\n');
    const start = (env) =>
      spawn(process.execPath, [path.join(project.output, 'Echo.js'), 'a', 'b'], { env: { ...process.env, ...env } });
    const [plain, checked] = [start({}), start({ JAVALIB_ASSERTIONS: '1' })];
    assert.deepEqual([plain.status, plain.stdout], [0, 'a+b\n']);
    assert.equal(checked.status, 1);
    assert.match(checked.stderr, /^Exception in thread "main" java.lang.AssertionError: 2/);
  },

  'each file of a cycle keeps its module, and any of them can be loaded first'() {
    const project = new Project(TRANSPILE)
      .write('Base.java', 'public class Base { static String all() { return new Mid().name() + new Leaf().name(); } }')
      .write('Mid.java', 'public class Mid extends Base implements Named {}')
      .write(
        'Named.java',
        'public interface Named { default String name() { return getClass() == Leaf.class ? "L" : "M"; } }',
      )
      .write('Leaf.java', 'public class Leaf extends Mid {}');
    const names = ['Base', 'Leaf', 'Mid', 'Named'];
    for (const name of names) {
      const caller = `import './${name}.js'; import { Base } from './Base.js'; console.log(Base.all());`;
      project.writeCaller(caller, `from${name}`);
    }
    project.build();
    const modules = new Map(project.modules());
    for (const name of names) {
      assert.match(modules.get(`${name}.ts`), new RegExp(`class ${name} `));
      assert.equal(project.runOnNode(`from${name}`), 'ML\n');
    }
  },
});

module.exports = { outputTests };
