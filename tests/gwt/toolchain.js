// Runs the JDK's tools and Maven, and lays out their source folders.
const { spawnSync } = require('node:child_process');
const { mkdirSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { findJdk25 } = require('../../scripts/jdk');

const root = path.join(__dirname, '../..');

/** @type {(command: string, args: string[], cwd?: string) => string} Its output, which a failure reports. */
function run(command, args, cwd = root) {
  const env = { ...process.env, JAVA_HOME: findJdk25() };
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (error) throw error;
  if (status !== 0) throw new Error(`${command} failed in ${cwd}:\n${stdout.slice(-20000)}${stderr.slice(-5000)}`);
  return stdout;
}

/** @type {(tool: string, args: string[]) => string} */
const jdk = (tool, args) => run(path.join(findJdk25(), 'bin', tool), args);

/** @type {(folder: string, ...args: string[]) => string} */
const maven = (folder, ...args) => run('mvn', ['--batch-mode', '--no-transfer-progress', ...args], folder);

/** @type {(folder: string, files: Record<string, string>) => void} */
function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
}

module.exports = { root, jdk, maven, writeFiles };
