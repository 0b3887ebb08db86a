// Finds the JDK, fetches JSweet and compiles the extension. The last two happen once, and are kept in a cache folder.
const { spawnSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

/** A problem that the user can mend. The command prints its message and no stack. */
class UserError extends Error {}

const OLDEST_JDK = 17;
const POM = path.join(__dirname, 'pom.xml');

/** @type {(option: string) => string[]} The extension and JSweet both work on javac's own trees. */
const javacInternals = (option) =>
  ['api', 'code', 'model', 'tree', 'util'].map(
    (name) => `${option}=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`,
  );

/** @type {(name: string) => string} */
const jdkTool = (name) => (process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, 'bin', name) : name);

/** @type {(folder: string) => string[]} */
const javaFilesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.java'))
    .sort()
    .map((file) => path.join(folder, file));

/** @returns {string} What `javac -version` prints. */
function checkJdk() {
  const { stdout, stderr } = spawnSync(jdkTool('javac'), ['-version'], { encoding: 'utf8' });
  const [version, major] = /javac (?:1\.)?(\d+).*/.exec(`${stdout}${stderr}`) ?? [];
  const advice = `Install JDK ${OLDEST_JDK} or later, and put it on the PATH or set JAVA_HOME.`;
  const place = process.env.JAVA_HOME ? `in JAVA_HOME (${process.env.JAVA_HOME})` : 'on the PATH';
  if (!version) throw new UserError(`Java is missing: there is no javac ${place}. ${advice}`);
  if (Number(major) < OLDEST_JDK) throw new UserError(`Java is too old: found ${version} ${place}. ${advice}`);
  return version;
}

/**
 * A folder of the cache, named after all that its contents depend on.
 * @param {string} name
 * @param {(string | Buffer)[]} inputs
 * @param {(folder: string) => void} fill
 * @returns {string}
 */
function cached(name, inputs, fill) {
  const home = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || path.join(os.homedir(), '.cache');
  const key = inputs.reduce((hash, input) => hash.update(input), createHash('sha256')).digest('hex');
  const folder = path.resolve(home, 'javalib-jsweet', `${name}-${key.slice(0, 16)}`);
  if (fs.existsSync(folder)) return folder;
  fs.mkdirSync(path.dirname(folder), { recursive: true });
  // Filled aside and then renamed, so that neither a failed run nor a parallel one leaves half a folder.
  const draft = fs.mkdtempSync(`${folder}-`);
  try {
    fill(draft);
    fs.renameSync(draft, folder);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    if (!fs.existsSync(folder)) throw error;
  }
  return folder;
}

/** @param {string} folder Receives JSweet's jars. */
function fetchJSweet(folder) {
  /** @type {(...args: string[]) => import('node:child_process').SpawnSyncReturns<string>} Windows has only mvn.cmd. */
  const maven = (...args) =>
    spawnSync('mvn', args, { cwd: folder, encoding: 'utf8', shell: process.platform === 'win32' });
  if (maven('--version').status !== 0) {
    throw new UserError('Maven is missing: there is no mvn on the PATH. It is needed once, to fetch JSweet.');
  }
  console.error('javalib-jsweet: fetching JSweet with Maven. This happens once.');
  fs.copyFileSync(POM, path.join(folder, 'pom.xml'));
  const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy-dependencies';
  const { status, stdout, stderr } = maven('--batch-mode', '--quiet', goal, '-DoutputDirectory=.');
  if (status !== 0) throw new UserError(`Maven could not fetch JSweet:\n${stdout}${stderr}`);
}

/** @returns {string[]} */
function jsweetJars() {
  if (process.env.JSWEET_CLASSPATH) return process.env.JSWEET_CLASSPATH.split(path.delimiter);
  const folder = cached('jsweet', [fs.readFileSync(POM)], fetchJSweet);
  return fs
    .readdirSync(folder)
    .filter((file) => file.endsWith('.jar'))
    .map((file) => path.join(folder, file));
}

/** @type {(name: string, jdk: string, options: string[]) => string} Compiles one of this package's folders. */
function compiled(name, jdk, options) {
  const sources = javaFilesIn(path.join(__dirname, name));
  return cached(name, [jdk, ...options, ...sources.map((file) => fs.readFileSync(file))], (folder) => {
    const args = [...options, '-encoding', 'UTF-8', '-proc:none', '-d', folder, ...sources];
    const { status, stderr } = spawnSync(jdkTool('javac'), args, { encoding: 'utf8' });
    if (status !== 0) throw new UserError(`${jdk} could not compile the JSweet extension:\n${stderr}`);
  });
}

/** @returns {{ command: string[], classPath: string }} How to start the extension, and what the user's Java may use. */
function prepare() {
  const jdk = checkJdk();
  const jars = jsweetJars();
  const extension = compiled('src', jdk, [...javacInternals('--add-exports'), '-cp', jars.join(path.delimiter)]);
  const declarations = compiled('declarations', jdk, ['--limit-modules', 'java.base']);
  // Deep expressions recurse deeply, and a run is too short to gain from the optimizing compiler.
  const options = ['-Xss64m', '-XX:TieredStopAtLevel=1', ...javacInternals('--add-opens')];
  return {
    command: [jdkTool('java'), ...options, '-cp', [extension, ...jars].join(path.delimiter), 'javalib.jsweet.Main'],
    classPath: [declarations, ...jars.filter((jar) => path.basename(jar).startsWith('jsweet-core'))].join(
      path.delimiter,
    ),
  };
}

module.exports = { javaFilesIn, prepare, UserError };
