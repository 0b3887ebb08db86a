// What the command says and does when things are not as they should be.
const assert = require('node:assert');
const fs = require('node:fs');
const path = require('node:path');
const { assertFails, JDK, JSWEET, Project, ROOT, runCommand } = require('../support/project');

const EMPTY_CLASS = 'public class Empty {}';

const commandTests = {
  'what is not exact is a warning with its file and line'() {
    const project = new Project(JSWEET).copy(path.join(__dirname, 'warnings'));
    const file = path.join(project.sources, 'Inexact.java');
    const expected = fs
      .readFileSync(file, 'utf8')
      .split('\n')
      .flatMap((line, index) =>
        line
          .split(' // ')
          .slice(1)
          .map((warning) => `${file}:${index + 1}: warning: ${warning}`),
      );
    const { status, stderr } = project.transpile();
    assert.deepEqual(stderr.trim().split('\n').sort(), expected.sort());
    assert.equal(status, 0);
  },

  '--help, and wrong arguments'() {
    const { status, stdout } = runCommand(JSWEET, ['--help']);
    assert.match(stdout, /^Usage: javalib-jsweet <java-source-dir> <ts-output-dir>/);
    assert.equal(status, 0);
    const { folder, sources, output } = new Project(JSWEET).write('notes.txt', '');
    assertFails(runCommand(JSWEET, [sources]), 2, /expected two folders/);
    assertFails(runCommand(JSWEET, [sources, output, '--fast']), 2, /unknown option --fast/);
    assertFails(runCommand(JSWEET, [path.join(folder, 'absent'), output]), 1, /absent is not a folder/);
    assertFails(runCommand(JSWEET, [sources, output]), 1, /no \.java files/);
  },

  'Java or Maven is missing'() {
    const project = new Project(JSWEET).write('Empty.java', EMPTY_CLASS);
    assertFails(project.transpile({ JAVA_HOME: '', PATH: project.folder }), 1, /Java is missing.* on the PATH/);
    assertFails(project.transpile({ JAVA_HOME: project.folder }), 1, /Java is missing.* in JAVA_HOME/);
    const firstUse = { PATH: project.folder, XDG_CACHE_HOME: project.folder, JSWEET_CLASSPATH: '' };
    assertFails(project.transpile(firstUse), 1, /Maven is missing/);
  },

  "Maven is not needed twice, and the user's tsconfig.json is kept"() {
    const project = new Project(JSWEET).write('Empty.java', EMPTY_CLASS);
    assert.equal(project.transpile().status, 0);
    const config = path.join(project.output, 'tsconfig.json');
    fs.writeFileSync(config, '{}');
    assert.equal(project.transpile({ PATH: project.folder }).status, 0);
    assert.equal(fs.readFileSync(config, 'utf8'), '{}');
  },

  'the Java does not compile'() {
    const project = new Project(JSWEET).write('Broken.java', 'class Broken {\n  int value = 1L;\n}');
    assertFails(project.transpile(), 1, /Broken\.java:2: error: incompatible types[^]*the Java does not compile/);
    assert.deepEqual(project.modules(), []);
  },

  'the JDK on the PATH gives the same output as JDK 25'() {
    const [ours, theirs] = [{ JAVA_HOME: JDK }, { JAVA_HOME: '' }].map((env) => {
      const project = new Project(JSWEET)
        .copy(path.join(__dirname, 'programs'))
        .copy(path.join(ROOT, 'examples', 'programs'));
      const { status, stderr } = project.transpile(env);
      assert.equal(status, 0, stderr);
      return project.modules();
    });
    assert.equal(theirs.length, ours.length);
    ours.forEach(([file, text], index) => assert.equal(theirs[index][1], text, `${file} differs`));
  },
};

module.exports = { commandTests };
