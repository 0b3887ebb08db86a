// Compiles an application with J2CL's Maven plugin, through Closure Compiler's advanced optimisations.
const { cpSync, existsSync, mkdirSync, readFileSync, rmSync } = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { version } = require('../../package.json');
const { root, jdk, maven, writeFiles } = require('./toolchain');

const START = `goog.module('app.start');
const Main = goog.require('app.Main');
Main.start();
`;

/** The public members of each class in this release. */
const MEMBER_COUNTS = {
  BigDecimal: 87,
  BigInteger: 57,
  MathContext: 12,
  Boolean: 19,
  Byte: 26,
  Character: 68,
  Double: 39,
  Float: 40,
  Integer: 43,
  Long: 43,
  Short: 27,
  Math: 64,
  StrictMath: 56,
  Random: 11,
};

/** The plugin first runs javac with `--release=11`, which hides these from an application whatever we supply. */
const UNREACHABLE = ['BigDecimal.TWO', 'BigInteger.parallelMultiply(BigInteger)'];

/** @type {(javaInterface: string) => string} Keeps Closure from renaming what the page and the application call. */
function externsFor(javaInterface) {
  const methods = [...javaInterface.matchAll(/(\w+)\(.*\);/g)].map(([, name]) => name);
  return `/** @externs */
function started(application) {}
/** @interface */ function Application() {}
${methods.map((name) => `/** @type {function(...?): ?} */ Application.prototype.${name};`).join('\n')}
`;
}

/** Does what docs/gwt.md tells a user to do. */
function installBindings() {
  const folder = path.join(root, 'build/j2cl/bindings');
  rmSync(folder, { recursive: true, force: true });
  cpSync(path.join(root, 'dist/j2cl'), folder, { recursive: true });
  maven(folder, 'install');
}

/**
 * @param {{ folder: string, sources: Record<string, string>, onJavalib: boolean }} application
 *   Its entry point is `app.Main.start()`.
 * @returns {string} The script for a page to load.
 */
function compile({ folder, sources, onJavalib }) {
  rmSync(folder, { recursive: true, force: true });
  const src = path.join(folder, 'src/main/java');
  writeFiles(folder, { 'pom.xml': readFileSync(path.join(__dirname, 'maven/j2cl.pom.xml'), 'utf8') });
  writeFiles(src, {
    ...sources,
    'app/start.js': START,
    'app/app.externs.js': externsFor(sources['app/Application.java']),
  });
  if (onJavalib) installBindings();
  else cpSync(path.join(root, 'dist/j2cl/src/main/java'), src, { recursive: true });
  maven(folder, 'j2cl:build', ...(onJavalib ? ['-Pjavalib', `-Djavalib.version=${version}`] : []));
  return path.join(folder, 'war/app/app.js');
}

/** @type {import('./emulation').EmulatedClass} */
function emulatedClass(qualifiedName) {
  const [, release] = readFileSync(path.join(root, 'dist/j2cl/pom.xml'), 'utf8').match(/<j2cl.version>(.*)</);
  const folder = path.join(root, 'build/j2cl/compiler');
  const jar = path.join(folder, `jre-${release}.jar`);
  if (!existsSync(jar)) {
    mkdirSync(folder, { recursive: true });
    maven(folder, 'dependency:copy', `-Dartifact=org.kie.j2cl.tools:jre:${release}`, '-DoutputDirectory=.');
  }
  // By its address, because for a class name javap would find the JDK's class first.
  return jdk('javap', ['-public', `jar:${pathToFileURL(jar)}!/${qualifiedName.replaceAll('.', '/')}.class`]);
}

module.exports = { MEMBER_COUNTS, UNREACHABLE, compile, emulatedClass };
