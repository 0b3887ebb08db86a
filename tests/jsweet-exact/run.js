// Tests the exact mode through its command. Usage: npm run test:jsweet [-- --only random --seed 7 --cases 20000]
const assert = require('node:assert');
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { javaFilesIn, JDK, JSWEET, outputOf, Project, ROOT } = require('../support/project');
const { runTests } = require('../support/runTests');
const { commandTests } = require('./command');
const { compatibilityTests } = require('./compatibility');
const { generate } = require('./generator');
const { installedTests } = require('./installed');

const { values: options } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    seed: { type: 'string', default: '25' },
    cases: { type: 'string', default: '5000' },
  },
});

const read = (file) => fs.readFileSync(file, 'utf8');

const tests = {
  'the example programs print their .out, without a warning'() {
    const folder = path.join(ROOT, 'examples', 'programs');
    const project = new Project(JSWEET).copy(folder);
    assert.doesNotMatch(project.build(), /warning/);
    const files = javaFilesIn(folder);
    for (const file of files) {
      assert.equal(project.runOnNode(`demo.${path.parse(file).name}`), read(file.replace(/java$/, 'out')), file);
    }
    return `${files.length} programs`;
  },

  'the test programs print what the JVM prints'() {
    const project = new Project(JSWEET)
      .copy(path.join(__dirname, 'programs'))
      .copy(path.join(ROOT, 'tests', 'transpile', 'programs', 'language'))
      .copy(path.join(ROOT, 'tests', 'transpile', 'programs', 'java25'));
    project.build();
    return project.assertProgramsSameAsJvm();
  },

  'random expressions and statements give what the JVM gives'() {
    const { files, cases } = generate(options.seed, Number(options.cases));
    const project = new Project(JSWEET);
    for (const [name, text] of Object.entries(files)) project.write(name, text);
    assert.doesNotMatch(project.build(), /warning/);
    assert(project.assertSameAsJvm('Main', (line) => cases[parseInt(line)]) > cases.length);
    return `seed ${options.seed}, ${cases.length} cases`;
  },

  'each overload in the library is the one that javac chose'() {
    const project = new Project(JSWEET);
    const source = outputOf(path.join(JDK, 'bin', 'java'), path.join(__dirname, 'OverloadSweep.java'));
    assert.doesNotMatch(project.write('Sweep.java', source).build(), /warning/);
    const calls = source.split('\n');
    return `${project.assertSameAsJvm('Sweep', (line) => calls.find((each) => each.includes(`"${parseInt(line)}:"`)))} calls`;
  },

  ...compatibilityTests,
  ...commandTests,
  ...installedTests,
};

runTests(tests, options.only);
