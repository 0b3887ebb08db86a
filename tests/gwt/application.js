// The Java sources of the test application, and what its programs print on JDK 25.
const { readdirSync, readFileSync, rmSync } = require('node:fs');
const path = require('node:path');
const { generateMemberCalls } = require('./memberCalls');
const { root, jdk, writeFiles } = require('./toolchain');

const DEMOS = ['Invoice', 'Rounding', 'Rsa'];
/** With the bindings, these print what they print on the JVM. */
const EXACT_PROGRAMS = [
  ...DEMOS.map((name) => `demo.${name}`),
  'app.JavaSemantics',
  'app.Differences',
  'app.Members',
  'app.AddedMembers',
];
const PROGRAMS = [...EXACT_PROGRAMS, 'app.PortDifferences', 'app.Identities'];

/** @type {(programs: string[]) => string} */
const dispatcher = (programs) => `package app;
final class Programs {
  static void run(String name) {
    ${programs.map((name) => `if (name.equals("${name}")) ${name}.main(null);`).join('\n    ')}
  }
}`;

/** @type {(folder: string) => Record<string, string>} The files of a folder, as the package `app`. */
const packageApp = (folder) =>
  Object.fromEntries(readdirSync(folder).map((file) => [`app/${file}`, readFileSync(path.join(folder, file), 'utf8')]));

/** @type {(file: string) => string} */
const readDemo = (file) => readFileSync(path.join(root, 'examples/programs/stock', file), 'utf8');

/**
 * @param {{ emulatedClass: import('./emulation').EmulatedClass, UNREACHABLE?: string[] }} compiler
 * @param {boolean} withGwtLibraries
 * @returns {{ sources: Record<string, string>, stockSources: Record<string, string>, inherits: string[] }}
 */
function applicationFor({ emulatedClass, UNREACHABLE = [] }, withGwtLibraries) {
  const sources = {
    ...packageApp(path.join(__dirname, 'app')),
    ...Object.fromEntries(DEMOS.map((name) => [`demo/${name}.java`, readDemo(`${name}.java`)])),
    ...generateMemberCalls(emulatedClass, UNREACHABLE),
    ...(withGwtLibraries && packageApp(path.join(__dirname, 'gwt-only'))),
  };
  const programs = withGwtLibraries ? [...PROGRAMS, 'app.GwtLibraries', 'app.RoundTrip'] : PROGRAMS;
  const stockSources = {
    ...sources,
    'app/Programs.java': dispatcher(programs.filter((name) => name !== 'app.AddedMembers')),
  };
  delete stockSources['app/AddedMembers.java'];
  return {
    sources: { ...sources, 'app/Programs.java': dispatcher(programs) },
    stockSources,
    inherits: withGwtLibraries ? ['com.google.gwt.user.User'] : [],
  };
}

/** @type {(folder: string, sources: Record<string, string>) => Record<string, string>} Output by program. */
function runOnJvm(folder, sources) {
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, sources);
  const files = PROGRAMS.map((name) => path.join(folder, `${name.replace('.', '/')}.java`));
  jdk('javac', ['-nowarn', '-sourcepath', folder, '-d', folder, ...files]);
  return Object.fromEntries(PROGRAMS.map((name) => [name, jdk('java', ['-cp', folder, name])]));
}

module.exports = { EXACT_PROGRAMS, applicationFor, packageApp, runOnJvm };
