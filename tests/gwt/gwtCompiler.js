// Compiles an application with GWT: optimised, obfuscated, strict, and through the default linker.
const { copyFileSync, cpSync, mkdirSync, readFileSync, rmSync } = require('node:fs');
const path = require('node:path');
const { version } = require('../../package.json');
const { root, jdk, maven, writeFiles } = require('./toolchain');

/** The public members of each class in this release. */
const MEMBER_COUNTS = {
  BigDecimal: 87,
  BigInteger: 60,
  MathContext: 12,
  Boolean: 19,
  Byte: 26,
  Character: 59,
  Double: 39,
  Float: 40,
  Integer: 43,
  Long: 43,
  Short: 27,
  Math: 81,
  StrictMath: 81,
  Random: 11,
};

let jars;

/** @returns {string[]} */
function compilerJars() {
  if (jars) return jars;
  const folder = path.join(root, 'build/gwt/compiler');
  mkdirSync(folder, { recursive: true });
  copyFileSync(path.join(__dirname, 'maven/gwt.pom.xml'), path.join(folder, 'pom.xml'));
  maven(folder, 'dependency:build-classpath', '-Dmdep.outputFile=classpath.txt');
  return (jars = readFileSync(path.join(folder, 'classpath.txt'), 'utf8').trim().split(path.delimiter));
}

/** @type {(packages: string[], inherits: string[]) => string} */
const moduleXml = (packages, inherits) => `<module rename-to="app">
  ${['com.google.gwt.core.Core', ...inherits].map((name) => `<inherits name="${name}"/>`).join('')}
  ${packages.map((name) => `<source path="${name}"/>`).join('')}
  <entry-point class="app.Start"/>
  <collapse-all-properties/>
</module>`;

const START = `package app;
public class Start implements com.google.gwt.core.client.EntryPoint {
  public void onModuleLoad() { Main.start(); }
}`;

/** @type {(folder: string) => string} The jar that docs/gwt.md tells a user to make. */
function packageBindings(folder) {
  cpSync(path.join(root, 'dist/gwt'), folder, { recursive: true });
  maven(folder, 'package');
  return path.join(folder, `target/javalib-gwt-${version}.jar`);
}

/**
 * @param {{ folder: string, sources: Record<string, string>, onJavalib: boolean, inherits?: string[], flags?: string[] }} application
 *   Its entry point is `app.Main.start()`.
 * @returns {string} The script for a page to load.
 */
function compile({ folder, sources, onJavalib, inherits = [], flags = [] }) {
  const [src, war] = ['src', 'war'].map((name) => path.join(folder, name));
  rmSync(folder, { recursive: true, force: true });
  const packages = [...new Set(Object.keys(sources).map((file) => path.dirname(file)))];
  const javalibModule = onJavalib ? 'javalib.JavaMath' : 'javalib.Exchange';
  writeFiles(src, {
    ...sources,
    'app/Start.java': START,
    'App.gwt.xml': moduleXml(packages, [javalibModule, ...inherits]),
  });
  // The bindings come last, where precedence is least likely.
  const classpath = [src, ...compilerJars(), packageBindings(path.join(folder, 'bindings'))].join(path.delimiter);
  const options = ['-failOnError', '-optimize', '9', '-generateJsInteropExports', ...flags, '-war', war];
  jdk('java', ['-Dgwt.persistentunitcache=false', '-cp', classpath, 'com.google.gwt.dev.Compiler', ...options, 'App']);
  return path.join(war, 'app/app.nocache.js');
}

/** @type {import('./emulation').EmulatedClass} */
function emulatedClass(qualifiedName) {
  const folder = path.join(root, 'build/gwt/compiler');
  const file = `com/google/gwt/emul/${qualifiedName.replaceAll('.', '/')}.java`;
  const userJar = compilerJars().find((jar) => path.basename(jar).startsWith('gwt-user'));
  jdk('jar', ['--extract', '--file', userJar, '--dir', folder, file]);
  return readFileSync(path.join(folder, file), 'utf8');
}

module.exports = { MEMBER_COUNTS, compile, compilerJars, emulatedClass };
