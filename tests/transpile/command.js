// The command's options, and what it says when something is wrong or missing.
const assert = require('node:assert');
const fs = require('node:fs');
const path = require('node:path');
const { assertFails, JDK, outputOf, Project, runCommand, TRANSPILE } = require('../support/project');

const jar = (file, folder) => outputOf(path.join(JDK, 'bin', 'jar'), '-cf', file, '-C', folder, '.');

const SAVING = `public class Saving {
  static void save(String name) { new java.io.File(name).delete(); }
  static void saveAgain() { new java.io.File("b"); }
  public static void main(String[] args) {
    System.out.println("loaded");
    try { save("a"); } catch (LinkageError e) { System.out.println(e.getMessage()); }
  }
}`;

const commandTests = {
  'the source path gives the classes that are reached, and resources'() {
    const library = new Project(TRANSPILE)
      .write('module-info.java', 'module rates { requires absent; }')
      .write('rates/vat.txt', '19 €')
      .write('rates/Unreached.java', 'package rates; class Unreached { Absent field; }')
      .write(
        'rates/Plugin.java',
        'package rates; public class Plugin { public String toString() { return "plugged"; } }',
      )
      .write(
        'rates/Rates.java',
        `package rates;
         public class Rates {
           public static String read(String name) throws Exception {
             try (var in = Rates.class.getResourceAsStream(name)) {
               return in == null ? null : new String(in.readAllBytes(), "UTF-8");
             }
           }
         }`,
      );
    const sourceJar = path.join(library.folder, 'rates-sources.jar');
    jar(sourceJar, library.sources);
    for (const entry of [sourceJar, library.sources]) {
      const project = new Project(TRANSPILE, '--source-path', entry, '--strict').write('own.txt', 'mine').write(
        'Main.java',
        `public class Main {
           public static void main(String[] args) throws Exception {
             for (String name : new String[] {"vat.txt", "/own.txt", "own.txt"}) System.out.println(rates.Rates.read(name));
             System.out.println(Class.forName("rates.Plugin").getConstructor().newInstance());
           }
         }`,
      );
      project.build();
      assert.equal(project.runOnNode('Main'), '19 €\nmine\nnull\nplugged\n');
      assert(!fs.existsSync(path.join(project.output, 'rates', 'Unreached.ts')));
    }
  },

  'the class path is compiled against, and not transpiled'() {
    const library = new Project(TRANSPILE).write(
      'notes/Checked.java',
      'package notes; public @interface Checked { int LIMIT = 7; }',
    );
    outputOf(path.join(JDK, 'bin', 'javac'), '-d', library.classes, path.join(library.sources, 'notes/Checked.java'));
    jar(path.join(library.folder, 'notes.jar'), library.classes);
    const project = new Project(TRANSPILE, '--strict', `--class-path=${path.join(library.folder, '*')}`).write(
      'Main.java',
      '@notes.Checked class Main { public static void main(String[] args) { System.out.println(notes.Checked.LIMIT); } }',
    );
    project.build();
    assert.equal(project.runOnNode('Main'), '7\n');
    assert.deepEqual([...new Map(project.modules()).keys()], ['Main.ts']);
  },

  'a missing member is one warning, and an error when it is reached'() {
    const project = new Project(TRANSPILE).write('Saving.java', SAVING);
    const file = path.join(project.sources, 'Saving.java');
    assert.deepEqual(project.build().trim().split('\n').sort(), [
      `${file}:2: warning: javalib has no java.io.File.delete() (1 use)`,
      `${file}:2: warning: javalib has no new java.io.File(String) (2 uses)`,
    ]);
    assert.match(project.runOnNode('Saving'), /^loaded\n.*new java\.io\.File\(String\)/);
  },

  '--strict makes that warning an error'() {
    const project = new Project(TRANSPILE, '--strict').write('Saving.java', SAVING);
    assertFails(project.transpile(), 1, /Saving\.java:2: error: javalib has no new java\.io\.File/);
    assert.deepEqual(project.modules(), []);
  },

  '--help, and wrong arguments'() {
    assert.match(runCommand(TRANSPILE, ['--help']).stdout, /^Usage: javalib transpile <source-dir> <output-dir>/);
    const { folder, sources, output } = new Project(TRANSPILE).write('Empty.java', 'class Empty {}');
    const withOptions = (...options) => runCommand(TRANSPILE, [sources, output, ...options]);
    assertFails(runCommand(TRANSPILE.slice(0, 1), ['convert']), 2, /unknown command convert/);
    assertFails(withOptions('third'), 2, /expected two folders/);
    assertFails(withOptions('--fast'), 2, /unknown option --fast/);
    assertFails(withOptions('--source-path'), 2, /--source-path needs a path/);
    assertFails(withOptions('--class-path', path.join(folder, 'absent.jar')), 1, /absent\.jar does not exist/);
    assertFails(withOptions('--source-path', path.join(sources, 'Empty.java')), 1, /neither a folder nor a jar/);
  },
};

module.exports = { commandTests };
