// Writes two Maven projects, dist/gwt (which is also a classpath folder) and dist/j2cl, and the script that both embed.
const { mkdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { buildSync } = require('esbuild');
const { version } = require('../package.json');
const { expandTemplate, headerOf } = require('./generate-gwt-delegates');

const root = path.join(__dirname, '..');
const DELEGATING_CLASSES = ['BigDecimal', 'BigInteger', 'MathContext'];
const PLAIN_CLASSES = ['Bridge', 'Failures', 'RandomAdapter', 'RandomSource'];

/** Package-private classes of the compilers' java.math, which do not compile without their BigInteger. */
const STOCK_HELPERS = ['BitLevel', 'Conversion', 'Division', 'Elementary', 'Logical', 'Multiplication', 'Primality'];

/** @type {(file: string) => string} */
const read = (file) => readFileSync(path.join(root, 'transpilers', file), 'utf8');

/** @type {(compiler: string) => string} */
const readPom = (compiler) => read(`${compiler}/pom.xml.in`).replace('JAVALIB_VERSION', version);

/** @type {(file: string, text: string) => void} */
function write(file, text) {
  const target = path.join(root, 'dist', file);
  mkdirSync(path.dirname(target), { recursive: true });
  writeFileSync(target, text);
}

/** @type {(template: string, lines: string[]) => string} */
const fillIn = (template, lines) =>
  read(template).replace(/^( *)\/\/ GENERATED MEMBERS$/m, (_, indent) => lines.map((line) => indent + line).join('\n'));

/** @returns {string} */
function bundleLibrary() {
  const entryPoints = [path.join(root, 'transpilers/gwt/library.ts')];
  const options = { bundle: true, minify: true, format: 'iife', target: 'es2022', charset: 'ascii', write: false };
  return buildSync({ entryPoints, ...options }).outputFiles[0].text;
}

/** @type {(script: string) => string[]} In parts, because a class file holds no string over 65,535 bytes. */
const javaLiteralsOf = (script) => script.match(/[^]{1,30000}/g).map((part) => `${JSON.stringify(part)},`);

/** @type {(script: string) => { classes: Record<string, string>, externs: string }} */
function generateJavaMath(script) {
  const classes = Object.fromEntries(PLAIN_CLASSES.map((name) => [name, read(`gwt/math/${name}.java`)]));
  const natives = DELEGATING_CLASSES.flatMap((name) => {
    const expanded = expandTemplate(name, read(`gwt/math/${name}.java.in`));
    classes[name] = expanded.source;
    return expanded.natives;
  });
  for (const owner of ['Peer', 'Library']) {
    const declarations = natives.filter((method) => method.owner === owner).map((method) => method.declaration);
    classes[owner] = fillIn(`gwt/math/${owner}.java.in`, [...new Set(declarations)]);
  }
  classes.Loader = fillIn('gwt/math/Loader.java.in', javaLiteralsOf(script));

  const externTypes = { Peer: 'JavalibPeer', Library: 'JavalibMath' };
  const externs = natives.map(
    ({ owner, jsName }) =>
      `/** @type {function(...?): ?} */ ${externTypes[owner]}.prototype.${jsName} = function (var_args) {};`,
  );
  return { classes, externs: fillIn('j2cl/javalib.externs.js.in', [...new Set(externs)]) };
}

/** @type {(classes: Record<string, string>) => void} */
function writeGwtModule(classes) {
  write('gwt/pom.xml', readPom('gwt'));
  for (const name of ['JavaMath', 'Exchange']) {
    write(`gwt/javalib/${name}.gwt.xml`, read(`gwt/modules/${name}.gwt.xml`));
  }
  write('gwt/javalib/exchange/Exchange.java', read('gwt/exchange/Exchange.java'));
  // A module cannot remove a file from GWT's emulation, but it can hide one.
  const hidden = STOCK_HELPERS.map((name) => [name, `package java.math;\n\nfinal class ${name} {}\n`]);
  for (const [name, source] of [...Object.entries(classes), ...hidden]) {
    write(`gwt/javalib/super/java/math/${name}.java`, source);
  }
}

/** @type {(classes: Record<string, string>, externs: string) => void} */
function writeJ2clProject(classes, externs) {
  const replaced = [...DELEGATING_CLASSES, ...STOCK_HELPERS].map((name) => `**/java/math/${name}.*`).join(',');
  write('j2cl/pom.xml', readPom('j2cl').replace('REPLACED_FILES', replaced));
  write('j2cl/src/main/java/javalib/exchange/Exchange.java', read('gwt/exchange/Exchange.java'));
  for (const name of ['BigDecimal', 'BigInteger']) {
    write(`j2cl/src/main/headers/java/math/${name}.java`, headerOf(read(`gwt/math/${name}.java.in`)));
  }
  write('j2cl/src/main/super/javalib/javalib.externs.js', externs);
  for (const [name, source] of Object.entries(classes)) write(`j2cl/src/main/super/java/math/${name}.java`, source);
}

for (const folder of ['gwt', 'j2cl']) rmSync(path.join(root, 'dist', folder), { recursive: true, force: true });
const script = bundleLibrary();
const { classes, externs } = generateJavaMath(script);
write('javalib.math.min.js', script);
writeGwtModule(classes);
writeJ2clProject(classes, externs);
