// Runs the JDK's tools and Maven, and lays out their source folders.
const { mkdirSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { findJdk25 } = require('../../scripts/jdk');
const { root, run } = require('../support/child');

/** @type {(command: string, args: string[], cwd?: string) => string} With no time limit: a first build downloads much. */
const onJdk25 = (command, args, cwd = root) =>
  run(command, args, { cwd, env: { ...process.env, JAVA_HOME: findJdk25() }, timeout: undefined }).stdout;

/** @type {(tool: string, args: string[]) => string} */
const jdk = (tool, args) => onJdk25(path.join(findJdk25(), 'bin', tool), args);

/** @type {(folder: string, ...args: string[]) => string} */
const maven = (folder, ...args) => onJdk25('mvn', ['--batch-mode', '--no-transfer-progress', ...args], folder);

/** @type {(folder: string, files: Record<string, string>) => void} */
function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
}

module.exports = { root, jdk, maven, writeFiles };
