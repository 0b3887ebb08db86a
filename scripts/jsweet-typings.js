// Writes the declarations that JSweet's own build reads. That is TypeScript 3.7.4 with classic resolution and ES5's
// library, so they are scripts with no import and no newer syntax.
//
// They are looser than the real ones on purpose. javac has checked the program already, and JSweet's output passes a
// char as a string, counts type arguments as Java does, and overrides one overload of many. So a method has one
// signature, whose parameters are `any` unless they are callbacks or java.math's classes.
const { mkdirSync, writeFileSync } = require('node:fs');
const ts = require('typescript');

const ENTRY = 'dist/jsweet/types/java/library.d.ts';
const STRINGS = 'dist/jsweet/types/java/strings.d.ts';
const OUTPUT = 'dist/jsweet/typings';

/** JSweet gives a generic method as many type arguments as it has in Java. */
const TYPE_ARGUMENTS = '<_A = any, _B = any, _C = any, _D = any, _E = any>';

/** What java/support/stock/lostTypes.ts adds or changes. */
const CHANGED_MEMBERS = {
  'java.util.stream.Stream': {
    sum: '(): number',
    average: '(): java.util.OptionalDouble',
    summaryStatistics: '(): java.util.DoubleSummaryStatistics',
    ...Object.fromEntries(
      ['boxed', 'asLongStream', 'asDoubleStream', 'mapToObj'].map((name) => [
        name,
        `${TYPE_ARGUMENTS}(...args: any[]): java.util.stream.Stream`,
      ]),
    ),
  },
  'java.util.Optional': { getAsInt: '(): number', getAsLong: '(): number', getAsDouble: '(): number' },
  'static java.util.Arrays': { stream: `${TYPE_ARGUMENTS}(...args: any[]): java.util.stream.Stream` },
};

// What exists at run time decides which classes are numeric enums, and what JavaScript's own classes gain.
require('../dist/jsweet/jsweet');

const program = ts.createProgram([ENTRY, STRINGS], {
  lib: ['lib.es2022.d.ts'],
  types: [],
  module: ts.ModuleKind.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
});
const checker = program.getTypeChecker();

/** @typedef {{ name: string, symbol: ts.Symbol }} JavaClass `name` is qualified. */
/** @typedef {{ parameters: ts.Type[], isVisible: (name: string) => boolean }} Scope What a declaration may name. */

/** @type {(symbol: ts.Symbol) => ts.Symbol} */
const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
/** @type {(name: string, meaning: ts.SymbolFlags) => ts.Symbol} */
const globalSymbol = (name, meaning) => checker.resolveName(name, undefined, meaning, false);
/** @type {(symbol: ts.Symbol) => boolean} */
const isFunctional = (symbol) => /\.(Comparator|Runnable|Callable|Filter|\w+MapMultiConsumer)$/.test(names.get(symbol));
/** @type {(symbol: ts.Symbol) => boolean} */
const isInterface = ({ valueDeclaration }) =>
  valueDeclaration.heritageClauses?.[0].types[0].getText() === 'JavaInterface';
/** @type {(name: string) => boolean} */
const isNumber = (name) => /^java\.(math\.|sql\.Numeric$)/.test(name);

/** @type {(namespace: ts.Symbol, path: string) => JavaClass[]} With the classes nested in them. */
function classesIn(namespace, path) {
  return [...(namespace.exports?.values() ?? [])].flatMap((member) => {
    const [name, symbol] = [`${path}.${member.name}`, resolved(member)];
    if (/^[a-z]/.test(member.name)) return symbol.flags & ts.SymbolFlags.Namespace ? classesIn(symbol, name) : [];
    if (symbol.flags & ts.SymbolFlags.Enum) return [{ name, symbol }];
    const held = symbol.flags & ts.SymbolFlags.Class ? symbol : checker.getTypeOfSymbol(symbol).symbol;
    const isClass =
      symbol.flags & ts.SymbolFlags.Class ||
      (held?.flags & ts.SymbolFlags.Class && checker.getTypeOfSymbol(held) === checker.getTypeOfSymbol(symbol));
    return isClass && held !== namespace ? [{ name, symbol: held }, ...classesIn(held, name)] : [];
  });
}

// JSweet writes java.util.function's types as function types, and names the package only for its statics.
const classes = classesIn(globalSymbol('java', ts.SymbolFlags.Namespace), 'java').filter(
  ({ name }) => !name.includes('.function.'),
);
/** @type {Map<ts.Symbol, string>} */
const names = new Map(classes.map(({ name, symbol }) => [symbol, name]));

/** @type {(texts: string[]) => string} */
const agreed = (texts) => (new Set(texts).size === 1 ? texts[0] : 'any');

/** @type {(type: ts.Type, scope: Scope) => string} */
function typeText(type, scope) {
  if (scope.parameters.includes(type)) return type.symbol.name;
  if (type.flags & ts.TypeFlags.EnumLike) return 'java.math.RoundingMode';
  if (type.flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike)) return 'number';
  if (type.flags & ts.TypeFlags.StringLike) return 'string';
  if (type.flags & ts.TypeFlags.BooleanLike) return 'boolean';
  if (type.isUnion()) return agreed(type.types.map((each) => typeText(each, scope)));
  if (checker.isArrayType(type) || checker.isTupleType(type)) {
    return `${agreed(checker.getTypeArguments(type).map((each) => typeText(each, scope)))}[]`;
  }
  const name = names.get(type.symbol);
  const isBox = /^java\.lang\.(Boolean|Byte|Short|Integer|Long|Float|Double|Character|Number|String|Class)$/.test(name);
  const isInstance = type.flags & ts.TypeFlags.Object && !type.getConstructSignatures().length;
  if (!name || isBox || !isInstance || isFunctional(type.symbol) || !scope.isVisible(name)) return 'any';
  const count = checker.getDeclaredTypeOfSymbol(type.symbol).typeParameters?.length;
  if (!count || !type.target) return name;
  const given = checker.getTypeArguments(type).slice(0, count);
  return `${name}<${given.map((each) => typeText(each, scope)).join(', ')}>`;
}

/** @type {(type: ts.Type, scope: Scope) => string} A callback's type gives a lambda's parameters theirs. */
function parameterText(type, scope) {
  const choices = type.isUnion() ? type.types : [type];
  const [callback] = choices.flatMap((each) => each.getCallSignatures());
  const isValue = (each) =>
    each.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike) ||
    checker.isArrayLikeType(each) ||
    /^(Iterable|Map)$/.test(each.symbol?.name);
  if (!callback || choices.some(isValue))
    return isNumber(names.get(type.symbol)) && !type.isUnion() ? typeText(type, scope) : 'any';
  const given = callback.parameters.map((each) => `${each.name}: ${typeText(checker.getTypeOfSymbol(each), scope)}`);
  return `(${given.join(', ')}) => any`;
}

/** @type {(overloads: readonly ts.Signature[], scope: Scope, skipped?: number) => string} */
function parametersText(overloads, scope, skipped = 0) {
  const lists = overloads.map(({ parameters }) => parameters.slice(skipped));
  const longest = lists.reduce((a, b) => (b.length > a.length ? b : a), []);
  const parameters = longest.map(({ name }, index) => {
    const types = lists.filter((list) => list[index]).map((list) => checker.getTypeOfSymbol(list[index]));
    return `${name}?: ${agreed(types.map((type) => parameterText(type, scope)))}`;
  });
  return `(${[...parameters, '..._: any[]'].join(', ')})`;
}

/** @type {(type: ts.Type, scope: Scope, skipped?: number) => string} What follows a member's name. */
function memberText(type, scope, skipped) {
  const overloads = type.getCallSignatures();
  if (!overloads.length) return `: ${typeText(type, scope)}`;
  const result = agreed(overloads.map((each) => typeText(each.getReturnType(), scope)));
  const isGeneric = !scope.isNumbers;
  return `${isGeneric ? TYPE_ARGUMENTS : ''}${parametersText(overloads, scope, skipped)}: ${result}`;
}

/** @type {(type: ts.Type, scope: Scope, owner: string) => [name: string, text: string][]} Inherited members too. */
function membersOf(type, scope, owner) {
  const isPublic = (member) =>
    /^[a-zA-Z]\w*$/.test(member.name) &&
    member.name !== 'prototype' &&
    !(member.valueDeclaration && ts.getCombinedModifierFlags(member.valueDeclaration) & ts.ModifierFlags.Private);
  const members = checker
    .getPropertiesOfType(type)
    .filter(isPublic)
    .map((member) => [member.name, memberText(checker.getTypeOfSymbol(member), scope)]);
  return Object.entries({ ...Object.fromEntries(members), ...CHANGED_MEMBERS[owner] });
}

/** @type {(head: string, lines: string[]) => string[]} */
const block = (head, lines) => [`${head} {`, ...lines.map((line) => `  ${line}`), '}'];
/** @type {(members: [string, string][], before?: string, after?: string) => string[]} */
const memberLines = (members, before = '', after = '') =>
  members.map(([name, text]) => `${before}${name}${after}${text};`);

/** @type {(javaClass: JavaClass) => string[]} */
function declarationOf({ name, symbol }) {
  const simpleName = name.split('.').pop();
  const constants = name.split('.').reduce((parent, key) => parent?.[key], globalThis)?._$wrappers;
  if (constants) return [`enum ${simpleName} { ${constants.join(', ')} }`];
  if (name === 'java.lang.Enum')
    return ['type Enum<E = any> = any;', 'const Enum: { valueOf<E>(type: any, name: string): any };'];
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const parameters = type.typeParameters ?? [];
  // The numbers' file stands alone.
  const scope = { parameters, isVisible: isNumber(name) ? isNumber : () => true, isNumbers: isNumber(name) };
  const head =
    simpleName + (parameters.length ? `<${parameters.map((each) => `${each.symbol.name} = any`).join(', ')}>` : '');
  const isNested = ([member]) => classes.some((each) => each.name === `${name}.${member}`);
  const statics = membersOf(checker.getTypeOfSymbol(symbol), { ...scope, parameters: [] }, `static ${name}`).filter(
    (member) => !isNested(member),
  );
  const members = membersOf(type, scope, name);
  if (!isInterface(symbol)) {
    // JSweet writes `getCause()` as `<Error>null`, so an Error must pass for any exception, and the reverse.
    const isOptional = (member) => type.getProperty('getCause') && member !== 'name' && member !== 'message';
    const constructor = parametersText(checker.getTypeOfSymbol(symbol).getConstructSignatures(), scope);
    return block(`class ${head}`, [
      `constructor${constructor};`,
      ...memberLines(statics, 'static '),
      ...memberLines(members.map(([member, text]) => [isOptional(member) ? `${member}?` : member, text])),
    ]);
  }
  // JSweet calls a functional interface as a function, and leaves default methods out of a class that implements one.
  const body = isFunctional(symbol) ? [`${TYPE_ARGUMENTS}(...args: any[]): any;`] : memberLines(members, '', '?');
  const values = statics.map(([member, text]) => `${text.startsWith(':') ? 'const' : 'function'} ${member}${text};`);
  const call = simpleName === 'Comparator' ? [`function Comparator${TYPE_ARGUMENTS}(...args: any[]): Comparator;`] : [];
  return [...block(`interface ${head}`, body), ...call, ...block(`namespace ${simpleName}`, values)];
}

/** @type {(javaClasses: JavaClass[]) => string[]} */
const namespacesOf = (javaClasses) =>
  javaClasses.flatMap((each) => block(`declare namespace ${each.name.replace(/\.\w+$/, '')}`, declarationOf(each)));

/** @returns {string[]} The helpers, and what `javalib/jsweet` adds to JavaScript's own classes. */
function otherGlobals() {
  const scope = { parameters: [], isVisible: () => true };
  const internal = resolved(globalSymbol('javaemul', ts.SymbolFlags.Namespace).exports.get('internal'));
  const helpers = [...internal.exports.values()].flatMap((helper) =>
    block(`const ${helper.name}:`, memberLines(membersOf(checker.getTypeOfSymbol(helper), scope, helper.name))),
  );

  const owners = { Math, NumberConstructor: Number, BooleanConstructor: Boolean, StringConstructor: String };
  Object.assign(owners, { Number: Number.prototype, Boolean: Boolean.prototype, String: String.prototype });
  const stringFunctions = checker.getSymbolAtLocation(program.getSourceFile(STRINGS));
  const onStrings = new Map(checker.getExportsOfModule(stringFunctions).map((each) => [each.name, resolved(each)]));
  const builtins = Object.entries(owners).flatMap(([name, owner]) => {
    const { members } = globalSymbol(name, ts.SymbolFlags.Type);
    const isInEs5 = (member) =>
      members.get(member)?.declarations.some((each) => each.getSourceFile().fileName.endsWith('lib.es5.d.ts'));
    const added = Object.getOwnPropertyNames(owner).filter(
      (member) => typeof owner[member] === 'function' && member !== 'constructor' && !isInEs5(member),
    );
    const textOf = (member) =>
      name === 'String' && onStrings.has(member)
        ? memberText(checker.getTypeOfSymbol(onStrings.get(member)), scope, 1)
        : '(...args: any[]): any';
    return block(`interface ${name}`, memberLines(added.map((member) => [member, textOf(member)])));
  });
  return [
    ...block('declare namespace javaemul.internal', [...helpers, 'const CharSequenceHelper: any;']),
    ...block('declare namespace java.util', ['const functions: any;', 'export { functions as function };']),
    ...builtins,
    'declare const string: typeof java.util.Locale;',
  ];
}

/** @type {(name: string, lines: string[]) => void} Each has a folder, since that is what JSweet's `--defInput` takes. */
function write(name, lines) {
  mkdirSync(`${OUTPUT}/${name}`, { recursive: true });
  writeFileSync(`${OUTPUT}/${name}/javalib.d.ts`, `${lines.join('\n')}\n`);
}

write('numbers', namespacesOf(classes.filter(({ name }) => isNumber(name))));
write('library', [...namespacesOf(classes.filter(({ name }) => !isNumber(name))), ...otherGlobals()]);
