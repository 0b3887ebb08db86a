// Compiles and runs the oracle on JDK 25.
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { createInterface } = require('node:readline');
const { findJdk25 } = require('../../scripts/jdk');

// Dates are in the host's time zone, and recordings are made in this one. The JVM inherits it.
process.env.TZ = 'UTC';

const sourceFolder = path.join(__dirname, 'java');
const classFolder = path.join(__dirname, '..', '..', 'build', 'oracle');

/** Does nothing if the sources are those that were last compiled. */
function compile(javac, sources) {
  const stamp = path.join(classFolder, 'sources.txt');
  const text = sources.map((file) => readFileSync(path.join(sourceFolder, file), 'utf8')).join('');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === text) return;
  rmSync(classFolder, { recursive: true, force: true });
  execFileSync(javac, ['-nowarn', '-d', classFolder, ...sources], { cwd: sourceFolder, stdio: 'inherit' });
  writeFileSync(stamp, text);
}

/** Gives `onLine` each line that the oracle prints for the members matching `only`. */
async function runOracle({ seed, calls, only }, onLine) {
  const tool = (name) => path.join(findJdk25(), 'bin', name);
  const sources = readdirSync(sourceFolder).filter((file) => file.endsWith('.java'));
  compile(tool('javac'), sources);
  const listers = sources.filter((file) => file.endsWith('Subjects.java')).map((file) => path.basename(file, '.java'));
  // Without this flag, hot code throws exceptions that have no message.
  const flags = ['-XX:-OmitStackTraceInFastThrow', '-XX:+UseSerialGC', '-Xmx1g', '-cp', classFolder];
  // Properties.store would write the time.
  flags.push('-Djava.properties.date=today');
  const jvm = spawn(tool('java'), [...flags, 'Oracle', seed, calls, only, ...listers], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(jvm, 'close');
  for await (const line of createInterface({ input: jvm.stdout })) onLine(line);
  const [status] = await closed;
  if (status !== 0) throw new Error(`The oracle failed with status ${status}`);
}

module.exports = { runOracle };
