// A user's project in a temporary folder, with javalib installed in it. Set KEEP=1 to look at it afterwards.
const assert = require('node:assert');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { findJdk25 } = require('../../scripts/jdk');
const { javaFilesIn } = require('../../transpilers/jsweet/toolchain');
const { root: ROOT, run } = require('../support/child');

const CLI = path.join(ROOT, 'transpilers', 'jsweet', 'cli.js');
const JDK = findJdk25();
const TIMEOUT = 300_000;

const spawn = (command, args, options) =>
  spawnSync(command, args, { encoding: 'utf8', maxBuffer: 1 << 28, timeout: TIMEOUT, ...options });

const outputOf = (command, ...args) => run(command, args, { timeout: TIMEOUT }).stdout;

/** Runs the command on JDK 25, unless `env` says otherwise. */
const runCommand = (args, env) =>
  spawn(process.execPath, [CLI, ...args], { env: { ...process.env, JAVA_HOME: JDK, ...env } });

function assertFails({ status, stderr }, expectedStatus, message) {
  assert.match(stderr, message);
  assert.doesNotMatch(stderr, /^\s+at /m, 'printed a stack');
  assert.equal(status, expectedStatus);
}

const WORKSPACE = fs.mkdtempSync(path.join(os.tmpdir(), 'jsweet-exact-'));
if (process.env.KEEP) console.log(`The projects stay in ${WORKSPACE}`);
else process.on('exit', () => fs.rmSync(WORKSPACE, { recursive: true }));

const newFolder = () => fs.mkdtempSync(path.join(WORKSPACE, 'project-'));

class Project {
  constructor() {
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
    fs.mkdirSync(this.sources, { recursive: true });
    fs.writeFileSync(path.join(this.sources, name), text);
    return this;
  }

  transpile(env) {
    return runCommand([this.sources, this.output], env);
  }

  /** Transpiles, and compiles the output with its own tsconfig.json. Returns the warnings. */
  build() {
    const { status, stderr } = this.transpile();
    assert.equal(status, 0, stderr);
    outputOf(process.execPath, require.resolve('typescript/bin/tsc'), '-p', this.output);
    return stderr;
  }

  runOnNode(className) {
    return outputOf(process.execPath, path.join(this.output, `${className.replaceAll('.', '/')}.js`));
  }

  runOnJvm(className) {
    const tool = (name) => path.join(JDK, 'bin', name);
    if (!fs.existsSync(this.classes)) outputOf(tool('javac'), '-d', this.classes, ...javaFilesIn(this.sources));
    // Compiled code throws some exceptions without their message.
    const options = [
      '-XX:-OmitStackTraceInFastThrow',
      '-Dstdout.encoding=UTF-8',
      '-Duser.language=en',
      '-Duser.country=US',
    ];
    return outputOf(tool('java'), ...options, '-cp', this.classes, className);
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
}

module.exports = { assertFails, JDK, newFolder, outputOf, Project, ROOT, runCommand, spawn, TIMEOUT };
