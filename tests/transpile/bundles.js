// Node loads the deferred parts on use, so only a bundle shows whether the translator imports those that it needs.
const assert = require('node:assert');
const fs = require('node:fs');
const path = require('node:path');
const { gzipSync } = require('node:zlib');
const { buildSync } = require('esbuild');
const { Project, TRANSPILE } = require('../support/project');

const MOST_BYTES = 45_000;

/** Each reaches a deferred part in one way alone. */
const STATEMENTS = [
  'System.out.println(new ArrayList<>(List.of(1, 2)).stream().count());',
  'System.out.println(new HashSet<>(List.of(1)).spliterator().estimateSize());',
  'System.out.println(new StringBuilder("ab").chars().sum());',
  'System.out.println(new Random(1).ints(1).sum());',
  'java.util.function.Function<Optional<Integer>, Object> open = Optional::stream; open.apply(Optional.of(1));',
  'System.out.println(Map.Entry.<Integer, Integer>comparingByKey().compare(Map.entry(1, 1), Map.entry(2, 0)));',
  'System.out.printf("%03d%n", 7);',
  'new java.io.PrintWriter(System.out).format("%x%n", 255).flush();',
  'new java.io.PrintStream(System.out, true, "US-ASCII").println("a");',
  'System.out.println(System.in.read());',
];

/** Puts a class's bundle where Node will look for its module, and returns the bundle's text. */
function bundle(project, name) {
  const { output } = project;
  const [entry, outfile] = ['ts', 'js'].map((extension) => path.join(output, `${name}.${extension}`));
  buildSync({ entryPoints: [entry], outfile, bundle: true, minify: true, format: 'esm' });
  return fs.readFileSync(outfile);
}

const bundleTests = {
  'a bundle has the deferred parts that its program uses'() {
    const project = new Project(TRANSPILE, '--strict');
    const names = STATEMENTS.map((statement, index) => {
      const main = `public static void main(String[] args) throws Exception { ${statement} System.out.println(); }`;
      project.write(`Use${index}.java`, `import java.util.*; public class Use${index} { ${main} }`);
      return `Use${index}`;
    });
    assert.equal(project.transpile().status, 0);
    for (const name of names) {
      bundle(project, name);
      project.assertSameAsJvm(name);
    }
  },

  [`a program with BigDecimal, a list, maps and a StringBuilder bundles to under ${MOST_BYTES} bytes, gzipped`]() {
    const project = new Project(TRANSPILE, '--strict').copy(path.join(__dirname, 'bundled'));
    assert.equal(project.transpile().status, 0);
    const { length } = gzipSync(bundle(project, 'Totals'));
    project.assertSameAsJvm('Totals');
    assert(length < MOST_BYTES, `${length} bytes`);
    return `${length} bytes`;
  },
};

module.exports = { bundleTests };
