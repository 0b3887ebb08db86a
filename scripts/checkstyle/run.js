// Runs Checkstyle on all the project's Java, less the files in older-files.txt, which are older than the check.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { findJdk25 } = require('../jdk');

const ROOT = path.join(__dirname, '..', '..');
const CLASS_PATH = path.join(ROOT, 'build', 'checkstyle.classpath');
const JDK = findJdk25();

/** @type {(command: string, args: string[], output?: 'pipe' | 'inherit') => string} Ends the process if it fails. */
function run(command, args, output = 'inherit') {
  const options = { cwd: ROOT, env: { ...process.env, JAVA_HOME: JDK }, stdio: ['ignore', output, 'inherit'] };
  const { status, stdout, error } = spawnSync(command, args, { ...options, encoding: 'utf8' });
  if (error) throw error;
  if (status !== 0) process.exit(1);
  return stdout;
}

const older = fs.readFileSync(path.join(__dirname, 'older-files.txt'), 'utf8').split('\n');
const files = run('git', ['ls-files', '--cached', '--others', '--exclude-standard', '*.java'], 'pipe')
  .split('\n')
  .filter((file) => file && !older.includes(file) && fs.existsSync(path.join(ROOT, file)));

const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:build-classpath';
run('mvn', ['--batch-mode', '--quiet', '-f', path.join(__dirname, 'pom.xml'), goal, `-Dmdep.outputFile=${CLASS_PATH}`]);
run(path.join(JDK, 'bin', 'java'), [
  ...['-cp', fs.readFileSync(CLASS_PATH, 'utf8'), 'com.puppycrawl.tools.checkstyle.Main'],
  ...['-c', path.join(__dirname, 'checkstyle.xml'), ...files],
]);
