// Lists the library's classes and members for the translator, so that it never guesses what exists. It reads the
// source, since a subclass must also keep clear of the private and internal names that declarations leave out.
const { mkdirSync, writeFileSync } = require('node:fs');
const ts = require('typescript');
const { classModules } = require('./classes');

/** Classes that are no file of a package: the name that the translator knows, the module, the export, its file. */
const OTHERS = [
  ['java.net.URL', 'javalib/runtime', 'ResourceUrl', 'java/runtime/registries'],
  ['ListView', '-', 'ListView', 'java/shapes/ListView'],
  ['SetView', '-', 'SetView', 'java/shapes/mirrors'],
  ['MapView', '-', 'MapView', 'java/shapes/MapView'],
];
const ANY_NUMBER = 255;

/** @type {(file: string) => string} The classes of `core` leave out streams and printf until Needs.java asks for them. */
const moduleOf = (file) => `javalib/${/^(io|lang|util)\//.test(file) ? 'core' : 'java'}/${file}`;

const classes = [
  ...classModules.map((file) => [`java.${file.replaceAll('/', '.')}`, moduleOf(file), file.replace(/.*\//, ''), file]),
  ...OTHERS,
];
const program = ts.createProgram([...classes.map((each) => `${each[3]}.ts`), 'java/strings.ts'], {
  target: ts.ScriptTarget.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  module: ts.ModuleKind.ES2022,
  lib: ['lib.es2022.d.ts'],
  types: [],
});
const checker = program.getTypeChecker();

/** @type {(file: string) => ts.Symbol[]} */
const exportsOf = (file) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(`${file}.ts`)));

/** @type {(node: ts.Declaration | undefined) => boolean} */
const isHidden = (node) =>
  !!node &&
  ((ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0 ||
    ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal'));

/** @type {(parameter: ts.ParameterDeclaration) => boolean} */
function takesString(parameter) {
  const declared = checker.getTypeAtLocation(parameter);
  const type = parameter.dotDotDotToken ? checker.getAnyType() : declared;
  const parts = type.isUnion() ? type.types : [type];
  return parts.some((each) => each.isTypeParameter() || checker.isTypeAssignableTo(checker.getStringType(), each));
}

/** @type {(signature: ts.Signature) => string} The fields of `Library.Signature`, in their order. */
function describe(signature) {
  const { declaration } = signature;
  const parameters = declaration?.parameters.filter((each) => each.name.getText() !== 'this') ?? [];
  const least = parameters.filter((each) => !each.questionToken && !each.initializer && !each.dotDotDotToken).length;
  const most = parameters.some((each) => each.dotDotDotToken) ? ANY_NUMBER : parameters.length;
  const variables = declaration?.typeParameters ?? [];
  // Where Java has a variable for the elements of an array, the library may have one for the array.
  const areJavas = !variables.some((each) => /Array/.test(each.constraint?.getText() ?? ''));
  const returnsThis = declaration?.type?.kind === ts.SyntaxKind.ThisType;
  const refusesString = parameters.reduce((bits, each, index) => bits | (takesString(each) ? 0 : 1 << index), 0);
  const result = checker.typeToString(signature.getReturnType()).replace(/\W/g, '_');
  return [least, most, areJavas ? variables.length : -1, Number(returnsThis), refusesString, `_${result}`].join(':');
}

/** @type {(signatures: readonly ts.Signature[]) => string[]} */
const visible = (signatures) => signatures.filter((each) => !isHidden(each.declaration)).map(describe);

/** @type {(kind: string, member: ts.Symbol) => string} */
function memberLine(kind, member) {
  const name = member.name.replace(/^__@(\w+)@\d+$/, '[Symbol.$1]');
  if (member.declarations?.every(isHidden)) return `hidden ${name}`;
  return [kind, name, ...visible(checker.getTypeOfSymbol(member).getCallSignatures())].join(' ');
}

/** @type {(name: string, module: string, path: string, statics: ts.Type) => string[]} A class and those nested in it. */
function classLines(name, module, path, statics) {
  const instance = checker.getTypeOfSymbol(statics.getProperty('prototype'));
  const members = statics.getProperties().filter((each) => each.name !== 'prototype');
  const nested = members.filter(
    (each) => /^[A-Z][a-z]/.test(each.name) && checker.getTypeOfSymbol(each).getProperty('prototype'),
  );
  return [
    ['class', name, module, path, instance.target?.typeParameters?.length ?? 0].join(' '),
    ['static new', ...visible(statics.getConstructSignatures())].join(' '),
    ...members.map((each) => memberLine('static', each)),
    ...instance.getProperties().map((each) => memberLine('instance', each)),
    ...nested.flatMap((each) =>
      classLines(`${name}$${each.name}`, module, `${path}.${each.name}`, checker.getTypeOfSymbol(each)),
    ),
  ];
}

const lines = [
  ...classes.flatMap(([name, module, exported, file]) =>
    classLines(name, module, exported, checker.getTypeOfSymbol(exportsOf(file).find((each) => each.name === exported))),
  ),
  'class strings javalib/strings strings 0',
  ...exportsOf('java/strings').map((each) => memberLine('static', each)),
];
mkdirSync('dist/command', { recursive: true });
writeFileSync('dist/command/members.txt', `${lines.join('\n')}\n`);
