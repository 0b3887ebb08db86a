// The package as users get it: installed outside the checkout. The git install takes what is committed.
import { buildSync } from 'esbuild';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { evaluateAll, node, root, run } from '../support/child';
import { STANDALONE_PROGRAMS } from '../support/stockPrograms';

const INSTALL_TIME = 600_000;
const folder = mkdtempSync(path.join(tmpdir(), 'javalib-'));
const tool = (name) => path.join(root, 'node_modules', '.bin', name);
const appFolder = (source) => path.join(folder, source);
let tarball;

/** For each entry point: a name that it exports, and a use of it that is true. */
const USES = {
  javalib: ['java', "java.math.BigDecimal.TEN.toString() === '10'"],
  'javalib/java/lang': ['Math as JavaMath', 'JavaMath.floorMod(-7, 3) === 2'],
  'javalib/java/math': ['BigInteger', 'BigInteger === java.math.BigInteger'],
  'javalib/java/sql': ['Numeric', 'Numeric === java.sql.Numeric'],
  'javalib/java/util': ['Random', 'new Random(31).nextInt(600) === 432'],
  'javalib/java/lang/Long': ['Long', "Long.parseLong('7') === 7n"],
  'javalib/java/math/BigDecimal': ['BigDecimal', 'BigDecimal === java.math.BigDecimal'],
  'javalib/java/sql/Numeric': ['Numeric as Fixed', 'Fixed === Numeric'],
  'javalib/java/util/Optional': ['Optional', 'Optional.of(1).get() === 1'],
  'javalib/java/util/function': ['Predicate', 'Predicate === java.util.function.Predicate'],
  'javalib/java/util/concurrent/atomic/AtomicLong': ['AtomicLong', 'new AtomicLong(1n).incrementAndGet() === 2n'],
  'javalib/operators': ['intAdd', 'intAdd(2147483647, 1) === -2147483648'],
  'javalib/gwt': ['fromLongJs', 'fromLongJs({ low: 1, high: 1, unsigned: false }) === 4294967297n'],
};

const importing = (name, entry) => (name ? `import { ${name} } from '${entry}';` : `import '${entry}';`);
const requiring = (name, entry) => `${name && `const { ${name.replace(' as ', ': ')} } = `}require('${entry}');`;

/** Three programs, since the two globals exclude each other. Each throws unless its entry points work. */
function programs(load) {
  const check = (test) => `if (!(${test})) throw new Error(${JSON.stringify(test)});`;
  return {
    named: Object.entries(USES)
      .map(([entry, [name, test]]) => load(name, entry) + check(test))
      .join('\n'),
    global: load('', 'javalib/global') + check('java.math.BigDecimal.TEN.longValue() === 10n'),
    jsweet: load('', 'javalib/jsweet') + check("javaemul.internal.LongHelper.parseLong('7') === 7"),
  };
}

beforeAll(() => {
  run('npm', ['pack', '--ignore-scripts', '--pack-destination', folder]);
  tarball = path.join(folder, readdirSync(folder)[0]);
  for (const [source, spec] of Object.entries({ pack: tarball, git: `git+${pathToFileURL(root)}` })) {
    mkdirSync(appFolder(source));
    writeFileSync(path.join(appFolder(source), 'package.json'), '{}');
    run('npm', ['install', '--prefer-offline', '--no-audit', spec], { cwd: appFolder(source), timeout: INSTALL_TIME });
  }
}, INSTALL_TIME);

afterAll(() => rmSync(folder, { recursive: true }));

describe.each(['pack', 'git'])('installed from %s', (source) => {
  const cwd = appFolder(source);
  const write = (file, text) => (writeFileSync(path.join(cwd, file), text), file);
  const done = "console.log('done');";
  const bundle = (contents) =>
    buildSync({ stdin: { contents, resolveDir: cwd }, bundle: true, minify: true, write: false }).outputFiles[0].text;
  const typeCheck = (files, ...flags) =>
    run(tool('tsc'), ['--noEmit', '--target', 'es2022', ...flags, ...files], { cwd }).stdout;

  describe.each(['named', 'global', 'jsweet'])('the %s entry points work under', (name) => {
    const [esm, cjs] = [importing, requiring].map((load) => programs(load)[name]);

    test('import and require', () => {
      for (const file of [write('app.mjs', esm + done), write('app.cjs', cjs + done)])
        expect(node([file], { cwd }).stdout).toBe('done\n');
    });

    test('TypeScript', () => {
      expect(typeCheck([write('app.mts', esm), write('app.cts', esm)], '--strict', '--module', 'node16')).toBe('');
      expect(typeCheck([write('app.ts', esm)], '--strict', '--module', 'esnext', '--moduleResolution', 'bundler')).toBe(
        '',
      );
    });

    test('jest', () => {
      write('app.test.js', `test('javalib', () => { ${cjs} });`);
      expect(run(tool('jest'), [], { cwd }).stderr).toContain('1 passed');
    });

    test('a bundler', () => {
      for (const program of [esm, cjs])
        expect(node(['-'], { input: bundle(program + done), cwd: folder }).stdout).toBe('done\n');
    });
  });

  test('import and require give the same classes', () => {
    const program = `import { BigDecimal } from 'javalib'; import { createRequire } from 'node:module';
      console.log(createRequire(import.meta.url)('javalib/java/math').BigDecimal === BigDecimal);`;
    expect(node([write('both.mjs', program)], { cwd }).stdout).toBe('true\n');
  });

  test.each(['javalib', 'javalib/java/math', 'javalib/java/math/BigDecimal'])(
    'the default import of %s is the same in Node and in a bundle',
    (entry) => {
      const program = `import all, { BigDecimal } from '${entry}'; console.log(all.BigDecimal === BigDecimal);`;
      expect(node([write('default.mjs', program)], { cwd }).stdout).toBe('true\n');
      expect(node(['-'], { input: bundle(program), cwd: folder }).stdout).toBe('true\n');
    },
  );

  test('the internals are closed', () => {
    for (const entry of ['java/math/support/foreign', 'dist/cjs/internal/bits.js']) {
      expect(() => node(['-e', `require('javalib/${entry}')`], { cwd })).toThrow('ERR_PACKAGE_PATH_NOT_EXPORTED');
    }
  });

  test.each([
    ['Long', 6000],
    ['BigDecimal', 18000],
  ])('%s alone is under %i bytes, minified and gzipped', (name, most) => {
    expect(gzipSync(bundle(`import { ${name} } from 'javalib'; console.log(${name});`)).length).toBeLessThan(most);
  });

  test("JSweet's output type-checks against the ambient types", () => {
    cpSync(path.join(root, 'examples/programs/stock'), path.join(cwd, 'stock'), { recursive: true });
    cpSync(path.join(root, 'node_modules/j4ts'), path.join(cwd, 'node_modules/j4ts'), { recursive: true });
    cpSync(path.join(root, 'examples/j4ts-global.d.ts'), path.join(cwd, 'j4ts-global.d.ts'));
    const ambient = write('ambient.d.ts', "import 'javalib/jsweet';");
    const outputs = STANDALONE_PROGRAMS.map((name) => `stock/${name}.ts`);
    expect(typeCheck([ambient, ...outputs], '--module', 'commonjs')).toBe('');
    expect(typeCheck([ambient, 'j4ts-global.d.ts', 'stock/Invoice.j4ts.ts'], '--module', 'commonjs')).toBe('');
    const library = 'node_modules/javalib/dist/jsweet/types/java/library.d.ts';
    const listing = write(
      'list.ts',
      'const size: number = new java.util.ArrayList([java.math.BigDecimal.ONE]).size();',
    );
    expect(typeCheck([ambient, library, listing], '--module', 'commonjs')).toBe('');
    expect(() =>
      typeCheck([ambient, write('wrong.ts', "java.math.BigDecimal.ONE.add('1');")], '--module', 'commonjs'),
    ).toThrow('TS2345');
  });
});

test(
  'publint and arethetypeswrong are clean',
  () => {
    expect(run(tool('publint'), ['run', '--strict', tarball]).stdout).toContain('All good');
    expect(run(tool('attw'), [tarball], { timeout: INSTALL_TIME }).stdout).toContain('No problems found');
  },
  INSTALL_TIME,
);

test('values and exceptions from two copies work together', () => {
  const copy = (source) => `require(${JSON.stringify(path.join(appFolder(source), 'node_modules', 'javalib'))})`;
  const setup = `const [a, b] = [${copy('pack')}, ${copy('git')}];`;
  const cases = [
    ['a.BigDecimal === b.BigDecimal', 'false'],
    ["new a.BigDecimal('1.50').add(new b.BigDecimal('1E-30')).setScale(3, b.RoundingMode.UP)", '1.501'],
    ['a.BigDecimal.ONE.divide(new b.BigDecimal(3), b.MathContext.DECIMAL32)', '0.3333333'],
    ['[a.BigDecimal.TEN.equals(b.BigDecimal.TEN), a.BigDecimal.TEN.compareTo(b.BigDecimal.ONE)]', 'true,1'],
    [
      'new a.BigDecimal(a.BigInteger.TEN.pow(20).add(b.BigInteger.ONE).max(b.BigInteger.TWO), 1)',
      '10000000000000000000.1',
    ],
    ['new a.BigDecimal(b.BigInteger.TEN, 1)', '1.0'],
    ['new a.BigInteger(8, new b.Random(1)).equals(new b.BigInteger(8, new a.Random(1)))', 'true'],
    ["new a.Numeric(b.BigDecimal.TEN, 1).add(new b.Numeric('0.25'))", '10.3'],
    ['[a.Long.valueOf(7).equals(b.Long.valueOf(7)), a.Long.toHexString(b.Long.valueOf(255))]', 'true,ff'],
    ["a.java.lang.String.format('%.1f %x %d', b.BigDecimal.TEN, b.BigInteger.TEN, b.Integer.valueOf(1))", '10.0 a 1'],
    ['new b.NumberFormatException() instanceof a.IllegalArgumentException', 'true'],
    ['new b.NumberFormatException() instanceof a.ArithmeticException', 'false'],
  ];
  expect(evaluateAll(setup, cases)).toEqual(cases);
});
