// The command as a user gets it: packed, and installed outside this checkout.
const assert = require('node:assert');
const fs = require('node:fs');
const path = require('node:path');
const child = require('../support/child');
const { assertFails, JDK, newFolder, ROOT, spawn, TIMEOUT } = require('../support/project');

const EXAMPLES = path.join(ROOT, 'examples', 'programs');

/** A new npm project with javalib installed, and one example program in Maven's layout. */
function install(example) {
  const folder = newFolder();
  const options = { cwd: folder, env: { ...process.env, JAVA_HOME: JDK }, timeout: TIMEOUT };
  const run = (command, ...args) => child.run(command, args, options).stdout;
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
  run('npm', 'pack', '--ignore-scripts', ROOT);
  const tarball = fs.readdirSync(folder).find((file) => file.endsWith('.tgz'));
  // TypeScript is linked from this checkout, so that no registry is needed.
  const typescript = path.dirname(require.resolve('typescript/package.json'));
  run('npm', 'install', '--offline', '--ignore-scripts', '--no-audit', `./${tarball}`, typescript);
  const name = path.basename(example);
  fs.cpSync(path.join(EXAMPLES, `${example}.java`), path.join(folder, 'src/main/java/demo', `${name}.java`));
  const assertRuns = (output) => {
    const expected = fs.readFileSync(path.join(EXAMPLES, `${example}.out`), 'utf8');
    assert.equal(run(process.execPath, `${output}/demo/${name}.js`), expected);
  };
  return { folder, options, run, assertRuns };
}

const filesIn = (folder) => fs.readdirSync(folder, { recursive: true }).map((file) => path.join(folder, file));

const changeTimes = (folder) => [folder, ...filesIn(folder)].map((file) => [file, fs.statSync(file).mtimeMs]);

const installedTests = {
  'npx runs the installed commands, which write only to their output folder'() {
    const { folder, options, run, assertRuns } = install('stock/Ledger');
    const npx = (...args) => run('npx', '--no', '--', ...args);
    const library = path.join(folder, 'node_modules', 'javalib');
    const [times, names] = [changeTimes(library), fs.readdirSync(folder)];

    assert.match(npx('javalib-jsweet', '--help'), /^Usage: javalib-jsweet/);
    npx('javalib-jsweet', 'src/main/java', 'out');
    npx('tsc', '-p', 'out');
    assertRuns('out');
    assert.deepEqual(changeTimes(library), times);
    assert.deepEqual(fs.readdirSync(folder).sort(), [...names, 'out'].sort());
    npx('javalib', 'transpile', 'src/main/java', 'typed');
    npx('tsc', '-p', 'typed');
    assertRuns('typed');
    assert.deepEqual(changeTimes(library), times);
    assert.deepEqual(fs.readdirSync(folder).sort(), [...names, 'out', 'typed'].sort());

    fs.writeFileSync(path.join(folder, 'src/main/java/Broken.java'), 'class Broken { int value = 1L; }');
    const broken = spawn('npx', ['--no', '--', 'javalib-jsweet', 'src/main/java', 'out'], options);
    assertFails(broken, 1, /Broken\.java:1: error[^]*does not compile/);
  },

  "a Maven build runs it, with the manual's plugin section"() {
    const { folder, run, assertRuns } = install('exact/Hashes');
    const [, plugin] = /```xml\n([^]*?)```/.exec(fs.readFileSync(path.join(ROOT, 'docs', 'jsweet-exact.md'), 'utf8'));
    const pom = `<project>
      <modelVersion>4.0.0</modelVersion>
      <groupId>demo</groupId><artifactId>demo</artifactId><version>1</version>
      <properties><maven.compiler.source>11</maven.compiler.source><maven.compiler.target>11</maven.compiler.target></properties>
      <build><plugins>${plugin}</plugins></build>
    </project>`;
    fs.writeFileSync(path.join(folder, 'pom.xml'), pom);
    run('mvn', '--batch-mode', '--quiet', 'compile');
    assertRuns('target/js');
  },
};

module.exports = { installedTests };
