// Java's classes refer to each other in cycles, so the order in which modules load depends on which is asked for first.
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { compileFunction, runInNewContext } from 'node:vm';
import { classModules } from '../scripts/classes';

const compiled = new Map();

/** Loads a CommonJS module afresh, and returns the files that came with it. An export read too early throws. */
function loadAlone(first: string): string[] {
  const loaded = new Map();
  const load = (file) => {
    if (loaded.has(file)) return loaded.get(file);
    const exports = {};
    const get = (_, name) => {
      if (!(name in exports)) throw new ReferenceError(`${first} first: ${name} is read before ${file} has run`);
      return exports[name];
    };
    loaded.set(file, new Proxy(exports, { get }));
    if (!compiled.has(file)) compiled.set(file, compileFunction(readFileSync(file, 'utf8'), ['exports', 'require']));
    compiled.get(file)(exports, (name) => load(path.join(path.dirname(file), name)));
    return loaded.get(file);
  };
  load(`dist/cjs/${first}.js`);
  return [...loaded.keys()];
}

test('any class can be the first to load', () => {
  for (const name of classModules) expect(loadAlone(name)).toContain(`dist/cjs/${name}.js`);
});

test('the root loads no class, and the numbers load no collection', () => {
  expect(loadAlone('java/index')).toHaveLength(1);
  const numbers = ['lang/Long', 'math/BigDecimal'].flatMap(loadAlone);
  expect(numbers.filter((file) => /Collection|Stream|regex|locale\//.test(file))).toEqual([]);
});

/** The value of `result` in a bundled program. */
function bundled(program: string): unknown {
  const stdin = { contents: `${program}; globalThis.answer = String(result);`, resolveDir: process.cwd() };
  const context = { answer: undefined };
  runInNewContext(buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text, context);
  return context.answer;
}

describe('in a bundle', () => {
  const count = 'const result = new ArrayList([1, 2]).stream().count()';
  const printf = `import { PrintWriter } from 'javalib/core/io/PrintWriter';
    import { StringWriter } from 'javalib/core/io/StringWriter';
    const result = new StringWriter(); new PrintWriter(result).printf('%03d', 7)`;

  test.each(['javalib', 'javalib/java/util', 'javalib/java/util/ArrayList'])('a list from %s has streams', (entry) => {
    expect(bundled(`import { ArrayList } from '${entry}'; ${count}`)).toBe('2');
  });

  test('so has one that comes from a string', () => {
    const program = "import { lines } from 'javalib/strings'; const result = lines('a').toList().stream().count()";
    expect(bundled(program)).toBe('1');
  });

  test('a PrintWriter has printf', () => {
    expect(bundled(printf.replaceAll('/core/', '/java/'))).toBe('007');
  });

  test('a class of core names the import that it lacks, and works with it', () => {
    const streams = `import { ArrayList } from 'javalib/core/util/ArrayList'; ${count}`;
    expect(() => bundled(streams)).toThrow("import 'javalib/streams'");
    expect(bundled(`import 'javalib/streams'; ${streams}`)).toBe('2');
    expect(() => bundled(printf)).toThrow("import 'javalib/printf'");
    expect(bundled(`import 'javalib/printf'; ${printf}`)).toBe('007');
  });

  test('a class of core is the public class', () => {
    const imports = "import { HashMap } from 'javalib'; import * as core from 'javalib/core/util/HashMap'";
    expect(bundled(`${imports}; const result = core.HashMap === HashMap`)).toBe('true');
  });
});
