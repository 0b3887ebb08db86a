// Stock JSweet from Java source to printed output, by the commands in docs/jsweet.md. JDK 25 gives the right lines.
import { transformSync } from 'esbuild';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import ts from 'typescript';
import { findJdk25 } from '../../scripts/jdk';
import { node, root, run } from '../support/child';

const BUILD_TIME = 900_000;
const build = path.join(root, 'build/stock');
const read = (...parts) => readFileSync(path.join(...parts), 'utf8');

const manual = read(root, 'docs/jsweet.md');
const blocks = (language) =>
  [...manual.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);
const [RECIPE, J4TS_TYPES] = blocks('sh');
const [BUILD, RUN] = RECIPE.split(/^(?=node )/m);
const [RUNTIME_MODE] = blocks('json');
const [, J4TS_OPTION] = /`(--defInput typings.*?)`/.exec(manual);
/** With a file for each class, so that each program can run alone. */
const TRANSPILE = BUILD.replace(' --bundle', '');

const env = {
  ...process.env,
  TMPDIR: mkdtempSync(path.join(tmpdir(), 'javalib-')),
  JAVA_HOME: findJdk25(),
  PATH: path.join(findJdk25(), 'bin') + path.delimiter + process.env.PATH,
  // These runs are too short to gain from the optimizing compiler.
  JDK_JAVA_OPTIONS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC',
};
const shell = (script, cwd) => run('sh', ['-ec', script], { cwd, env, timeout: BUILD_TIME }).stdout;

/** A user's project, with `sources` in its src. */
function project(name, sources) {
  const folder = path.join(build, name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(path.join(folder, 'node_modules'), { recursive: true });
  // Without this, Node would take the folder for a part of javalib.
  writeFileSync(path.join(folder, 'package.json'), '{}');
  symlinkSync(root, path.join(folder, 'node_modules/javalib'));
  symlinkSync(path.join(root, 'node_modules/j4ts'), path.join(folder, 'node_modules/j4ts'));
  for (const source of sources) cpSync(source, path.join(folder, 'src', path.basename(source)));
  return folder;
}

const sourcesIn = (...groups) =>
  groups.flatMap((group) => readdirSync(path.join(__dirname, group)).map((file) => path.join(__dirname, group, file)));
const programsIn = (...groups) =>
  sourcesIn(...groups)
    .map((file) => path.basename(file, '.java'))
    .filter((name) => name !== 'Show');

let jvmProject;
const onJvm = (program) => shell(`java -cp classes ${program}`, jvmProject);

beforeAll(() => {
  jvmProject = project('jvm', sourcesIn('common', 'inlined', 'runtime', 'j4ts', 'losses'));
  shell('javac -d classes src/*.java', jvmProject);
});

afterAll(() => rmSync(env.TMPDIR, { recursive: true }));

/** The labels of the lines of Losses that differ from the JVM's. */
function lossesIn(output) {
  const [lines, expected] = [output, onJvm('Losses')].map((text) => text.trimEnd().split('\n'));
  expect(lines).toHaveLength(expected.length);
  return expected.filter((line, index) => line !== lines[index]).map((line) => line.split(/:| throws/)[0]);
}

const LOST_IN_BOTH_MODES = [
  ...['long', 'overflow', 'division by zero', 'text of a double', 'double as a long', 'append', "Number's methods"],
  ...['instanceof Number', 'text of an enum', 'narrowing', 'hash of a box', 'radix', 'compare', 'rint', 'split'],
  ...['compareTo', 'trim', 'bounds', 'array bounds', 'catch', 'getCause'],
  ...['getBytes', 'replaceAll', 'equalsIgnoreCase', 'andThen'],
];
const LOST_BY_INLINING = [
  ...['sort', 'contains', 'set', 'TreeMap', 'HashMap', 'subList', 'parseLong', 'parseDouble', 'isLetter'],
  'extends Random',
];

test(
  "the manual's commands print what Java prints",
  () => {
    const example = path.join(root, 'examples/programs/stock/Invoice');
    const folder = project('manual', []);
    cpSync(`${example}.java`, path.join(folder, 'src/demo/Invoice.java'));
    shell(BUILD, folder);
    expect(shell(RUN, folder)).toBe(read(`${example}.out`));
  },
  BUILD_TIME,
);

describe.each([
  { mode: 'default', group: 'inlined', config: '{}', losses: LOST_BY_INLINING },
  { mode: 'runtime', group: 'runtime', config: RUNTIME_MODE, losses: ['remove', 'new String'] },
])('the $mode mode', ({ mode, group, config, losses }) => {
  let folder;

  beforeAll(() => {
    folder = project(mode, sourcesIn('common', group, 'losses'));
    writeFileSync(path.join(folder, 'jsweetconfig.json'), config);
    shell(TRANSPILE, folder);
  }, BUILD_TIME);

  const scriptOf = (program) => ['Show', program].map((name) => read(folder, `js/${name}.js`)).join('\n');
  const outputOf = (input) => node(['--require', 'javalib/jsweet', '-'], { cwd: folder, input }).stdout;

  test.each(programsIn('common', group))('%s prints what Java prints, as ES6 and as ES5', (program) => {
    const expected = onJvm(program);
    expect(outputOf(scriptOf(program))).toBe(expected);
    expect(outputOf(ts.transpile(scriptOf(program), { target: ts.ScriptTarget.ES5 }))).toBe(expected);
  });

  test('loses what the manual says', () => {
    expect(lossesIn(outputOf(scriptOf('Losses'))).sort()).toEqual([...LOST_IN_BOTH_MODES, ...losses].sort());
  });
});

test.each([
  ['transpilers/translator/bin/javalib.js transpile', []],
  ['transpilers/jsweet/cli.js', ['HashMap']],
])(
  '%s loses %p',
  (command, losses) => {
    const folder = project('exact', [path.join(__dirname, 'common/Show.java'), ...sourcesIn('losses')]);
    shell(`node node_modules/javalib/${command} src out`, folder);
    for (const name of ['Show', 'Losses']) {
      writeFileSync(
        path.join(folder, `out/${name}.js`),
        transformSync(read(folder, `out/${name}.ts`), { loader: 'ts' }).code,
      );
    }
    expect(lossesIn(shell('node out/Losses.js', folder))).toEqual(losses);
  },
  BUILD_TIME,
);

test(
  'Numeric compiles by the commands in docs/numeric.md',
  () => {
    const folder = project('numeric', sourcesIn('numeric'));
    const page = read(root, 'docs/numeric.md');
    const [, declare] = /^```sh\n([^]*?)^```/m.exec(page);
    const [option] = /--javaCompilerExtraOptions=[^`]*/.exec(page);
    shell(declare + BUILD.replace(/--classpath \S+/, `$&:declarations ${option}`), folder);
    expect(shell(RUN, folder)).toBe('0.6667\n6668\n');
  },
  BUILD_TIME,
);

describe('beside j4ts', () => {
  let folder;

  beforeAll(() => {
    folder = project('j4ts', sourcesIn('j4ts'));
    writeFileSync(path.join(folder, 'jsweetconfig.json'), RUNTIME_MODE);
    shell(J4TS_TYPES + TRANSPILE.replace(/--defInput \S+/, J4TS_OPTION), folder);
  }, BUILD_TIME);

  test.each(programsIn('j4ts'))('%s prints what Java prints', (program) => {
    const preload = ['--require', path.join(root, 'examples/j4ts-global.js'), '--require', 'javalib/jsweet'];
    expect(node([...preload, `js/${program}.js`], { cwd: folder }).stdout).toBe(onJvm(program));
  });
});
