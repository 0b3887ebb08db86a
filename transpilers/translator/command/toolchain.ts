// Finds the JDK, fetches JSweet's declarations and compiles the translator. The last two happen once, and are cached.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { UserError } from './errors';

const OLDEST_JDK = 17;
/** This file runs from dist/command. */
const HOME = path.join(__dirname, '..', '..', 'transpilers', 'translator');
const POM = path.join(HOME, 'pom.xml');

export const ENVIRONMENT_HELP = `Needs JDK ${OLDEST_JDK} or later, and Maven on first use to fetch JSweet's declarations.

Environment:
  JAVA_HOME          The JDK to use, instead of the one on the PATH. The sources can use all of its Java.
  JSWEET_CLASSPATH   jsweet-core, instead of the one that Maven fetches.
  XDG_CACHE_HOME     Where to keep that and the compiled translator. The default is ~/.cache.`;

/** The translator works on javac's own trees. */
const JAVAC_INTERNALS = ['api', 'code', 'tree', 'util'].map(
  (name) => `--add-exports=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`,
);

const jdkTool = (name: string): string =>
  process.env.JAVA_HOME ? path.resolve(process.env.JAVA_HOME, 'bin', name) : name;

export const javaFilesIn = (folder: string): string[] =>
  fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.java'))
    .sort()
    .map((file) => path.join(folder, file));

/** Returns what `javac -version` prints. */
function checkJdk(): string {
  const { stdout, stderr } = spawnSync(jdkTool('javac'), ['-version'], { encoding: 'utf8' });
  const [version, major] = /javac (?:1\.)?(\d+).*/.exec(`${stdout}${stderr}`) ?? [];
  const advice = `Install JDK ${OLDEST_JDK} or later, and put it on the PATH or set JAVA_HOME.`;
  const place = process.env.JAVA_HOME ? `in JAVA_HOME (${process.env.JAVA_HOME})` : 'on the PATH';
  if (!version) throw new UserError(`Java is missing: there is no javac ${place}. ${advice}`);
  if (Number(major) < OLDEST_JDK) throw new UserError(`Java is too old: found ${version} ${place}. ${advice}`);
  return version;
}

/** A folder of the cache, named after all that its contents depend on. */
function cached(name: string, inputs: (string | Buffer)[], fill: (folder: string) => void): string {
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

function fetchJSweet(folder: string): void {
  // Windows has only mvn.cmd.
  const maven = (...args: string[]): SpawnSyncReturns<string> =>
    spawnSync('mvn', args, { cwd: folder, encoding: 'utf8', shell: process.platform === 'win32' });
  if (maven('--version').status !== 0) {
    throw new UserError('Maven is missing: there is no mvn on the PATH. It is needed once, to fetch JSweet.');
  }
  console.error("javalib: fetching JSweet's declarations with Maven. This happens once.");
  fs.copyFileSync(POM, path.join(folder, 'pom.xml'));
  const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy-dependencies';
  const { status, stdout, stderr } = maven('--batch-mode', '--quiet', goal, '-DoutputDirectory=.');
  if (status !== 0) throw new UserError(`Maven could not fetch JSweet:\n${stdout}${stderr}`);
}

function jsweetJars(): string[] {
  const given = process.env.JSWEET_CLASSPATH;
  const folder = given ? '' : cached('jsweet', [fs.readFileSync(POM)], fetchJSweet);
  const files = given ? given.split(path.delimiter) : fs.readdirSync(folder).map((file) => path.join(folder, file));
  return files.filter((file) => path.basename(file).startsWith('jsweet-core'));
}

/** Compiles one of this package's folders. */
function compiled(name: string, jdk: string, options: string[]): string {
  const sources = javaFilesIn(path.join(HOME, name));
  return cached(path.basename(name), [jdk, ...options, ...sources.map((file) => fs.readFileSync(file))], (folder) => {
    // Names from the package's own folder keep the command line short enough for Windows.
    const files = sources.map((file) => path.relative(HOME, file));
    const args = [...options, '-encoding', 'UTF-8', '-proc:none', '-d', folder, ...files];
    const { status, stderr } = spawnSync(jdkTool('javac'), args, { cwd: HOME, encoding: 'utf8' });
    if (status !== 0) throw new UserError(`${jdk} could not compile the translator:\n${stderr}`);
  });
}

/** How to start the translator, and what the user's Java may use beyond the JDK. */
export function prepare(): { command: string[]; jsweet: string[]; declarations: string } {
  const jdk = checkJdk();
  const jsweet = jsweetJars();
  const translator = compiled('src', jdk, JAVAC_INTERNALS);
  const declarations = compiled('../jsweet/declarations', jdk, ['--limit-modules', 'java.base']);
  // Deep expressions recurse deeply, and a run is too short to gain from the optimizing compiler.
  const options = ['-Xss256m', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', ...JAVAC_INTERNALS];
  return { command: [jdkTool('java'), ...options, '-cp', translator, 'javalib.translator.Main'], jsweet, declarations };
}
