// Type-checks and runs the docs' `ts` blocks, and the examples in doc comments. A statement that ends in a comment must
// give that value, as Node prints it, or must throw what follows "throws".
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync, existsSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { classModules } from '../scripts/classes';
import { node } from './support/child';

const read = (file) => readFileSync(file, 'utf8');
const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const blocks = pages.flatMap((page) =>
  [...read(page).matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code], index) => [`${page} ${index + 1}`, code]),
);

/** The classes that an example names. Where two packages have one name, the example's own package wins. */
function importsFor(owner, code) {
  const neighbours = classModules.filter((each) => path.dirname(each) === path.dirname(owner));
  const byName = new Map([...classModules, ...neighbours].map((each) => [path.basename(each), each]));
  // The transpiled example itself needs JavaScript's Object.
  byName.delete('Object');
  const named = [...new Set(code.match(/\w+/g))].filter((word) => byName.has(word));
  return named.map((name) => `import { ${name} } from 'javalib/java/${byName.get(name)}';`).join('\n');
}

const comments = classModules.flatMap((owner) =>
  [...read(`${owner}.ts`).matchAll(/@example\n([^]*?)\*\//g)].map(([, code]) => [
    `${owner}.ts`,
    `${importsFor(owner, code)}\n${code.replace(/^ *\* ?/gm, '')}`,
  ]),
);

const CHECK = `function check(call, expected) {
  let actual;
  try {
    actual = require('node:util').inspect(call());
  } catch (error) {
    actual = 'throws ' + error.name + (expected.includes(':') ? ': ' + error.message : '');
  }
  require('node:assert').strictEqual(actual, expected, call + ' gave ' + actual);
  console.log('checked');
}`;

test.each([...blocks, ...comments])('%s runs and gives what it says', (_, code) => {
  const checked = code.replace(
    /^(?!const |import )(\S.*); \/\/ (.*)$/gm,
    (_, call, expected) => `check(() => ${call}, ${JSON.stringify(expected)});`,
  );
  const { stdout } = node(['-'], {
    input: ts.transpile(`${checked}\n${CHECK}`, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS }),
  });
  expect(stdout.match(/^checked$/gm)).toHaveLength(code.match(/; \/\/ /g).length);
});

test('the blocks type-check', () => {
  const folder = 'build/docs-examples';
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const files = blocks.map(([name, code]) => {
    const file = `${folder}/${name.replace(/\W/g, '-')}.ts`;
    writeFileSync(file, code);
    return file;
  });
  expect(
    node([
      require.resolve('typescript/bin/tsc'),
      '--noEmit',
      '--strict',
      '--skipLibCheck',
      '--target',
      'es2022',
      '--module',
      'node16',
      ...files,
    ]).stdout,
  ).toBe('');
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(path.join(path.dirname(page), target)))).toEqual([]);
});

test.each(['generate-entries', 'generate-coverage'])('what scripts/%s.js writes is up to date', (script) => {
  expect(() => node([`scripts/${script}.js`, '--check'])).not.toThrow();
});
