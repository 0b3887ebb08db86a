#!/usr/bin/env node
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { listMembers, RUNTIME } = require('./members');
const { javaFilesIn, prepare, UserError } = require('./toolchain');

const USAGE = 'Usage: javalib-jsweet <java-source-dir> <ts-output-dir>';

const HELP = `${USAGE}

Transpiles Java to TypeScript that gives the JVM's numbers, text and exceptions. A long becomes a bigint.
The output is ES modules that import javalib. What cannot be exact is a warning, with its file and line.

  npx javalib-jsweet src/main/java out
  npx tsc -p out
  node out/com/example/Main.js

Needs JDK 17 or later, and Maven on first use to fetch JSweet.

Environment:
  JAVA_HOME          The JDK to use, instead of the one on the PATH.
  JSWEET_CLASSPATH   JSweet 3.1.0 and its dependencies, instead of those that Maven fetches.
  XDG_CACHE_HOME     Where to keep JSweet and the compiled extension. The default is ~/.cache.`;

/** Written only if absent, so that the user's own settings last. Java's null fits every type, so `strict` is off. */
const PROJECT_FILES = {
  'package.json': { private: true, type: 'module' },
  'tsconfig.json': { compilerOptions: { target: 'ES2022', module: 'NodeNext', strict: false, types: [] } },
};

/** @param {string} folder A plain copy would keep the mode of a read-only install, and the next run would fail. */
function copyRuntime(folder) {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  for (const file of fs.readdirSync(RUNTIME)) {
    fs.writeFileSync(path.join(folder, file), fs.readFileSync(path.join(RUNTIME, file)));
  }
}

/** @type {(sources: string, output: string) => number} Returns the exit status. */
function transpile(sources, output) {
  const isFolder = (/** @type {string} */ name) => fs.statSync(name, { throwIfNoEntry: false })?.isDirectory();
  if (!isFolder(sources)) throw new UserError(`${sources} is not a folder.`);
  if (javaFilesIn(sources).length === 0) throw new UserError(`there are no .java files in ${sources}.`);
  if (isFolder(output) === false) throw new UserError(`${output} is not a folder.`);

  const { command, classPath } = prepare();
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'javalib-jsweet-'));
  try {
    const members = path.join(scratch, 'members.txt');
    fs.writeFileSync(members, listMembers());
    const args = [...command.slice(1), sources, output, scratch, members, classPath];
    const { status, error } = spawnSync(command[0], args, { stdio: 'inherit' });
    if (error) throw new UserError(`Java could not be started: ${error.message}`);
    if (status !== 0) return 1;
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }

  copyRuntime(path.join(output, 'javalib-runtime'));
  for (const [name, settings] of Object.entries(PROJECT_FILES)) {
    const file = path.join(output, name);
    if (!fs.existsSync(file)) fs.writeFileSync(file, `${JSON.stringify(settings, null, 2)}\n`);
  }
  return 0;
}

/** @type {(args: string[]) => number} Returns the exit status. */
function main(args) {
  if (args.includes('--help') || args.includes('-h')) {
    console.log(HELP);
    return 0;
  }
  const option = args.find((each) => each.startsWith('-'));
  if (option || args.length !== 2) {
    console.error(`javalib-jsweet: ${option ? `unknown option ${option}` : 'expected two folders'}.\n${USAGE}`);
    return 2;
  }
  try {
    return transpile(args[0], args[1]);
  } catch (error) {
    // An error with a `syscall` is the file system's, such as a folder that cannot be written.
    if (!(error instanceof UserError) && !error.syscall) throw error;
    console.error(`javalib-jsweet: ${error.message}`);
    return 1;
  }
}

process.exitCode = main(process.argv.slice(2));
