// One program that holds the chosen workloads, built for the JVM, by TeaVM and by `javalib transpile`.
const assert = require('node:assert');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { jdk, maven, root, writeFiles } = require('../../tests/gwt/toolchain');
const { jarsOf } = require('../../tests/libraries/artifacts');
const { javaFilesIn, outputOf, Project, TRANSPILE } = require('../../tests/support/project');

const TEAVM_VERSION = '0.16.0';
const TEAVM_HOME = path.join(root, 'build', `teavm-${TEAVM_VERSION}`);

/** @typedef {import('./workloads').Workload} Workload */

/** @type {(workloads: Workload[]) => string} */
const dispatcher = (workloads) => `public class Workloads {
  public static String run(String name, int passes) {
    String result = null;
    for (int pass = 0; pass < passes; pass++) {
      result = switch (name) {
        ${workloads.map(({ name }) => `case "${name}" -> ${name}.run();`).join('\n')}
        default -> throw new IllegalArgumentException(name);
      };
    }
    return result;
  }
}`;

/** @type {(entries: string[]) => string} */
const joined = (entries) => entries.join(path.delimiter);

/** @type {() => string[]} */
function teaVmJars() {
  const folder = path.join(TEAVM_HOME, 'jars');
  if (!fs.existsSync(folder)) {
    const dependencies = ['teavm-classlib', 'teavm-tooling'].map(
      (name) => `<dependency>
        <groupId>org.teavm</groupId><artifactId>${name}</artifactId><version>${TEAVM_VERSION}</version>
      </dependency>`,
    );
    const pom = `<project>
      <modelVersion>4.0.0</modelVersion><groupId>javalib</groupId><artifactId>teavm</artifactId><version>1</version>
      <dependencies>${dependencies.join('')}</dependencies>
    </project>`;
    writeFiles(TEAVM_HOME, { 'pom.xml': pom });
    maven(
      TEAVM_HOME,
      'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy-dependencies',
      '-DoutputDirectory=jars',
    );
  }
  return fs.readdirSync(folder).map((file) => path.join(folder, file));
}

/** @type {(project: Project, binaries: string[]) => { classPath: string, teaVm: string }} Kept until an input changes. */
function buildPeers(project, binaries) {
  const tools = ['JvmWorker', 'TeaVmEntry', 'TeaVmBuild'].map((name) => path.join(__dirname, `${name}.java`));
  const sources = [...javaFilesIn(project.sources), ...tools];
  const inputs = [...sources.map((file) => fs.readFileSync(file, 'utf8')), ...binaries];
  const folder = path.join(TEAVM_HOME, createHash('sha256').update(inputs.join()).digest('hex').slice(0, 16));
  const teaVm = path.join(folder, 'teavm.js');
  if (!fs.existsSync(teaVm)) {
    const classPath = joined([folder, ...binaries, ...teaVmJars()]);
    const draft = path.join(folder, 'draft.js');
    jdk('javac', ['-proc:none', '-cp', classPath, '-d', folder, ...sources]);
    jdk('java', ['-XX:TieredStopAtLevel=1', '-cp', classPath, 'TeaVmBuild', draft]);
    fs.renameSync(draft, teaVm);
  }
  return { classPath: joined([folder, ...binaries]), teaVm };
}

/** @type {(project: Project) => { module: string, script: string }} Node gets tsc's modules, and a browser a bundle. */
function buildOnJavalib(project) {
  const { status, stderr } = project.transpile();
  assert.equal(status, 0, stderr);
  outputOf(process.execPath, require.resolve('typescript/bin/tsc'), '-p', project.output, '--noCheck');
  const [module, script] = ['entry.js', 'bundle.js'].map((name) => path.join(project.output, name));
  fs.writeFileSync(module, "import { Workloads } from './Workloads.js';\nexport const run = Workloads.run;\n");
  esbuild.buildSync({
    stdin: { contents: "import { run } from './entry.js'; globalThis.run = run;", resolveDir: project.output },
    bundle: true,
    minify: true,
    // A library's class with a `main` asks whether Node was given its module.
    logOverride: { 'empty-import-meta': 'silent' },
    outfile: script,
  });
  return { module, script };
}

/** @type {(workloads: Workload[]) => { classPath: string, teaVm: string, module: string, script: string }} */
function build(workloads) {
  const libraries = [...new Set(workloads.flatMap(({ library }) => library ?? []))].map(jarsOf);
  const all = (kind) => libraries.flatMap((jars) => jars[kind]);
  const paths = ['--source-path', joined(all('sourcePath')), '--class-path', joined(all('classPath'))];
  const project = new Project(TRANSPILE, ...paths).write('Workloads.java', dispatcher(workloads));
  for (const name of ['Inputs', ...workloads.map((each) => each.name)]) {
    project.write(`${name}.java`, fs.readFileSync(path.join(__dirname, 'workloads', `${name}.java`)));
  }
  return { ...buildPeers(project, all('binaries')), ...buildOnJavalib(project) };
}

module.exports = { build, TEAVM_VERSION };
