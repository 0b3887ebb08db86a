// A user's project in a temporary folder, with javalib installed in it. Set KEEP=1 to look at it afterwards.
const assert = require('node:assert');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { findJdk25 } = require('../../scripts/jdk');
const { javaFilesIn } = require('../../dist/command/toolchain');
const { root: ROOT, run } = require('./child');

const JSWEET = [path.join(ROOT, 'transpilers', 'jsweet', 'cli.js')];
const TRANSPILE = [path.join(ROOT, 'transpilers', 'translator', 'bin', 'javalib.js'), 'transpile'];
const JDK = findJdk25();
const TIMEOUT = 300_000;

const spawn = (command, args, options) =>
  spawnSync(command, args, { encoding: 'utf8', maxBuffer: 1 << 28, timeout: TIMEOUT, ...options });

const outputOf = (command, ...args) => run(command, args, { timeout: TIMEOUT }).stdout;

/** Runs a command on JDK 25, unless `env` says otherwise. */
const runCommand = (command, args, env) =>
  spawn(process.execPath, [...command, ...args], { env: { ...process.env, JAVA_HOME: JDK, ...env } });

function assertFails({ status, stderr }, expectedStatus, message) {
  assert.match(stderr, message);
  assert.doesNotMatch(stderr, /^\s+at /m, 'printed a stack');
  assert.equal(status, expectedStatus);
}

const WORKSPACE = fs.mkdtempSync(path.join(os.tmpdir(), 'javalib-projects-'));
if (process.env.KEEP) console.log(`The projects stay in ${WORKSPACE}`);
else process.on('exit', () => fs.rmSync(WORKSPACE, { recursive: true }));

const newFolder = () => fs.mkdtempSync(path.join(WORKSPACE, 'project-'));

class Project {
  /** `options` follow the two folders on the command line. */
  constructor(command, ...options) {
    this.command = command;
    this.options = options;
    /** For the JVM. */
    this.classPath = [];
    this.folder = newFolder();
    this.sources = path.join(this.folder, 'src');
    this.output = path.join(this.folder, 'out');
    this.classes = path.join(this.folder, 'classes');
    fs.mkdirSync(path.join(this.folder, 'node_modules'));
    fs.symlinkSync(ROOT, path.join(this.folder, 'node_modules', 'javalib'), 'junction');
  }

  copy(folder) {
    fs.cpSync(folder, this.sources, { recursive: true });
    return this;
  }

  write(name, text) {
    fs.mkdirSync(path.dirname(path.join(this.sources, name)), { recursive: true });
    fs.writeFileSync(path.join(this.sources, name), text);
    return this;
  }

  /** A TypeScript module beside the output, which uses it. */
  writeCaller(text, name = 'caller') {
    fs.mkdirSync(this.output, { recursive: true });
    fs.writeFileSync(path.join(this.output, `${name}.ts`), `declare const console: any;\n${text}`);
    return this;
  }

  /** The name and the text of each TypeScript file in the output. */
  modules() {
    return fs
      .readdirSync(this.output, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .sort()
      .map((file) => [file, fs.readFileSync(path.join(this.output, file), 'utf8')]);
  }

  transpile(env) {
    return runCommand(this.command, [this.sources, this.output, ...this.options], env);
  }

  /** Transpiles, and compiles the output with its own tsconfig.json. Returns the warnings. */
  build() {
    const { status, stderr } = this.transpile();
    assert.equal(status, 0, stderr);
    this.compile();
    return stderr;
  }

  compile() {
    outputOf(process.execPath, require.resolve('typescript/bin/tsc'), '-p', this.output);
  }

  runOnNode(className) {
    return outputOf(process.execPath, path.join(this.output, `${className.replaceAll('.', '/')}.js`));
  }

  runOnJvm(className) {
    const tool = (name) => path.join(JDK, 'bin', name);
    const classPath = ['-cp', [this.classes, this.sources, ...this.classPath].join(path.delimiter)];
    if (!fs.existsSync(this.classes)) {
      outputOf(tool('javac'), ...classPath, '-d', this.classes, ...javaFilesIn(this.sources));
    }
    const options = [
      // Compiled code throws some exceptions without their message.
      '-XX:-OmitStackTraceInFastThrow',
      // javalib does not say what was null.
      '-XX:-ShowCodeDetailsInExceptionMessages',
      // Math then gives StrictMath's bits, whatever the processor.
      '-XX:+UnlockDiagnosticVMOptions',
      '-XX:-UseLibmIntrinsic',
      '-Duser.timezone=UTC',
      '-Dstdout.encoding=UTF-8',
      '-Duser.language=en',
      '-Duser.country=US',
    ];
    return outputOf(tool('java'), ...options, ...classPath, className);
  }

  /** Returns the number of lines compared. `explain` gives the source of a line that differs. */
  assertSameAsJvm(className, explain = () => '') {
    const [expected, actual] = [this.runOnJvm(className), this.runOnNode(className)].map((text) => text.split('\n'));
    const differences = expected.flatMap((line, index) =>
      line === actual[index] ? [] : `line ${index + 1} ${explain(line)}\n  JVM:  ${line}\n  Node: ${actual[index]}`,
    );
    assert(differences.length === 0, `${differences.length} lines differ:\n${differences.slice(0, 12).join('\n')}`);
    assert.equal(actual.length, expected.length);
    assert(expected.length > 1, `${className} printed nothing`);
    return expected.length - 1;
  }

  /** Compares every class that has a main method, and returns a summary. */
  assertProgramsSameAsJvm() {
    const mains = javaFilesIn(this.sources)
      .filter((file) => fs.readFileSync(file, 'utf8').includes('void main('))
      .map((file) => path.relative(this.sources, file).slice(0, -'.java'.length).replaceAll(path.sep, '.'));
    const failures = [];
    let lines = 0;
    for (const name of mains) {
      try {
        lines += this.assertSameAsJvm(name);
      } catch (error) {
        failures.push(`${name}: ${error.message}`);
      }
    }
    assert(failures.length === 0, failures.join('\n'));
    assert(mains.length > 0, 'there are no programs');
    return `${mains.length} programs, ${lines} lines`;
  }
}

module.exports = {
  assertFails,
  javaFilesIn,
  JDK,
  JSWEET,
  newFolder,
  outputOf,
  Project,
  ROOT,
  runCommand,
  spawn,
  TIMEOUT,
  TRANSPILE,
};
