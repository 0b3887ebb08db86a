// Writes the declarations of the globals that `javalib/global` and `javalib/jsweet` install. TypeScript cannot derive
// them: it has no way to re-export a module as a global namespace that j4ts's declarations can also add to.
const { appendFileSync, cpSync, readFileSync, writeFileSync } = require('node:fs');
const { javaPackages, classesOf } = require('./classes');

const EXACT = 'dist/types';
const STOCK = 'dist/jsweet/types';

/** The classes that JSweet calls through a helper, each with the primitive that stands for its instances. */
const HELPED = {
  ...Object.fromEntries(['Byte', 'Short', 'Integer', 'Long', 'Float', 'Double'].map((name) => [name, 'number'])),
  Boolean: 'boolean',
  Character: 'string',
  String: 'string',
  Math: 'never',
};

/**
 * The classes that `import 'javalib/jsweet'` declares. A program beside j4ts declares its collections itself, and a name
 * cannot be declared twice, so the rest are in library.d.ts.
 */
const WITH_NUMBERS = new Set([
  ...classesOf('math').map((name) => `math/${name}`),
  'sql/Numeric',
  ...[
    ...Object.keys(HELPED),
    ...['Class', 'Comparable', 'Enum', 'Number', 'StrictMath', 'StringBuilder', 'System'],
    ...['Throwable', 'Error', 'OutOfMemoryError', 'VirtualMachineError', 'Exception'],
    ...[
      ...['Arithmetic', 'ClassCast', 'IllegalArgument', 'IllegalState', 'NegativeArraySize', 'NullPointer', 'Runtime'],
      ...['NumberFormat', 'IndexOutOfBounds', 'ArrayIndexOutOfBounds', 'StringIndexOutOfBounds'],
    ].map((name) => `${name}Exception`),
  ].map((name) => `lang/${name}`),
  ...classesOf('util')
    .filter((name) => /^(Optional|Random|NoSuchElementException|\w*Format\w*Exception)$/.test(name))
    .map((name) => `util/${name}`),
]);

/** @type {(file: string, change: (text: string) => string) => void} */
function rewrite(file, change) {
  const text = readFileSync(file, 'utf8');
  if (change(text) === text) throw new Error(`${file} no longer has what its JSweet form changes`);
  writeFileSync(file, change(text));
}

/** @type {(extra: string[], isWanted?: (classModule: string) => boolean) => string} */
function globals(extra, isWanted = () => true) {
  const local = (name) => `${name.replaceAll('/', '_')}Package`;
  const wanted = (name) => classesOf(name).filter((each) => isWanted(`${name}/${each}`));
  const packages = javaPackages.filter((name) => wanted(name).length);
  const aliases = (name) => wanted(name).map((each) => `    export import ${each} = ${local(name)}.${each};`);
  return [
    ...packages.map((name) => `import * as ${local(name)} from './${name}';`),
    'declare global {',
    ...packages.flatMap((name) => [`  namespace java.${name.replaceAll('/', '.')} {`, ...aliases(name), '  }']),
    ...extra,
    '}\n',
  ].join('\n');
}

/** @type {(name: string) => string[]} The class's statics as members of an interface, with boxes as primitives. */
function staticsOf(name) {
  const text = readFileSync(`${STOCK}/lang/${name}.d.ts`, 'utf8');
  const box = new RegExp(`(?<![\\w.])${name}(?![\\w.])`, 'g');
  return [...text.matchAll(/^ {4}static (.*;)$/gm)].map(([, member]) => `    ${member.replace(box, HELPED[name])}`);
}

function writeStockTypes() {
  cpSync(EXACT, STOCK, { recursive: true });
  rewrite(`${STOCK}/internal/types.d.ts`, (text) =>
    text.replace('long = bigint', 'long = number').replace('ByteArray = Int8Array', 'ByteArray = number[]'),
  );
  rewrite(`${STOCK}/math/RoundingMode.d.ts`, (text) => {
    const constants = [...text.matchAll(/static readonly (\w+):/g)].map(([, name], ordinal) => `${name} = ${ordinal}`);
    return `export declare enum RoundingMode { ${constants.join(', ')} }\n`;
  });
  for (const name of Object.keys(HELPED)) {
    appendFileSync(`${STOCK}/lang/${name}.d.ts`, `export interface Helper {\n${staticsOf(name).join('\n')}\n}\n`);
  }
  const helperOf = (name) => `import('../lang/${name === 'StrictMath' ? 'Math' : name}').Helper`;
  const addedToMath = new Set(staticsOf('Math').map((member) => /([\w$]+)[(:]/.exec(member)[1]));
  appendFileSync(
    `${STOCK}/java/jsweet.d.ts`,
    globals(
      [
        '  namespace javaemul.internal {',
        ...[...Object.keys(HELPED), 'StrictMath'].map((name) => `    const ${name}Helper: ${helperOf(name)};`),
        '  }',
        '  interface Math {',
        ...[...addedToMath]
          .filter((name) => !(name in Math))
          .map((name) => `    ${name}: ${helperOf('Math')}['${name}'];`),
        '  }',
      ],
      (name) => WITH_NUMBERS.has(name),
    ),
  );
  writeFileSync(`${STOCK}/java/library.d.ts`, `import './jsweet';\n${globals([], (name) => !WITH_NUMBERS.has(name))}`);
}

writeStockTypes();
appendFileSync(`${EXACT}/java/global.d.ts`, globals([]));
