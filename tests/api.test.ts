// The public API, as its declarations give it. After a deliberate change: npm run build && npx jest api -u
import ts from 'typescript';
import manifest from '../package.json';

const entries = Object.entries(manifest.exports).filter(([name, target]) => target?.types && !name.includes('*'));
const program = ts.createProgram(
  entries.map(([, { types }]) => types),
  { types: [], lib: ['lib.es2022.d.ts'] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
const targetOf = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** The declarations of some symbols, and of every type of the package that those mention. */
function declarationsOf(symbols) {
  const found = new Set(symbols.map(targetOf));
  const texts = [];
  const collect = (node) => {
    const name = node.typeName ?? node.exprName ?? (ts.isExpressionWithTypeArguments(node) && node.expression);
    if (name) found.add(targetOf(checker.getSymbolAtLocation(name)));
    ts.forEachChild(node, collect);
  };
  for (const symbol of found) {
    for (const node of symbol.declarations ?? []) {
      if (
        ts.isSourceFile(node) ||
        ts.isTypeParameterDeclaration(node) ||
        program.isSourceFileDefaultLibrary(node.getSourceFile())
      )
        continue;
      collect(node);
      texts.push([symbol.name, printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())]);
    }
  }
  texts.sort(([a], [b]) => a.localeCompare(b, 'en'));
  return texts.map(([, text]) => text.replace(/^ +private .*\n/gm, '').replace(/^export (declare )?/, '')).join('\n');
}

test('the entry points and their exports', () => {
  const names = entries.map(([entry, { types }]) => [
    entry,
    exportsOf(types)
      .map(({ name }) => name)
      .sort()
      .join(' '),
  ]);
  expect({
    bin: manifest.bin,
    paths: Object.keys(manifest.exports),
    names: Object.fromEntries(names),
  }).toMatchSnapshot();
});

test('every declaration', () => {
  const exact = entries.filter(([entry]) => entry !== './jsweet');
  expect(declarationsOf(exact.flatMap(([, { types }]) => exportsOf(types)))).toMatchSnapshot();
});
