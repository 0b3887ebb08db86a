// Compiles an application with J2CL's Maven plugin, through Closure Compiler's advanced optimisations.
const { cpSync, existsSync, mkdirSync, readFileSync, rmSync } = require('node:fs');
const path = require('node:path');
const { version } = require('../../package.json');
const { root, jdk, maven, writeFiles } = require('./toolchain');

const START = `goog.module('app.start');
const Main = goog.require('app.Main');
Main.start();
`;

/** The public members of the three classes in this release. */
const MEMBER_COUNT = 156;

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

/** @type {(className: string) => string} Text with a line for each member of a class in J2CL's own java.math. */
function emulatedClass(className) {
  const folder = path.join(root, 'build/j2cl/compiler');
  const file = path.join(folder, `java/math/${className}.class`);
  if (!existsSync(file)) {
    const [, release] = readFileSync(path.join(root, 'dist/j2cl/pom.xml'), 'utf8').match(/<j2cl.version>(.*)</);
    mkdirSync(folder, { recursive: true });
    maven(folder, 'dependency:copy', `-Dartifact=org.kie.j2cl.tools:jre:${release}`, '-DoutputDirectory=.');
    jdk('jar', ['--extract', '--file', path.join(folder, `jre-${release}.jar`), '--dir', folder, 'java/math']);
  }
  return jdk('javap', ['-public', file]).replace(/\bjava\.\w+\./g, '');
}

module.exports = { MEMBER_COUNT, compile, emulatedClass };
