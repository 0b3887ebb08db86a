// System.out where there is no process, as in a browser.
import { buildSync } from 'esbuild';
import { runInNewContext } from 'node:vm';

function linesOf(statements: string): string[] {
  const contents = `import { System } from 'javalib/core/lang/System'; const { out } = System; ${statements}`;
  const { text } = buildSync({ stdin: { contents, resolveDir: process.cwd() }, bundle: true, write: false })
    .outputFiles[0];
  const lines = [];
  runInNewContext(text, { console: { log: (line) => lines.push(line) } });
  return lines;
}

test('each finished line goes to the console, even if a character comes a byte at a time', () => {
  const euro = 'for (const byte of [0xe2, 0x82, 0xac]) out.write(byte)';
  expect(linesOf(`out.print('5%25 '); ${euro}; out.println('\\n\u{1f600}'); out.print('unfinished')`)).toEqual([
    '5%25 €',
    '\u{1f600}',
  ]);
});

test('bytes that are not UTF-8 are replaced', () => {
  expect(linesOf("out.print('a'); out.write(0xff); out.println('b')")).toEqual(['a\ufffdb']);
});
