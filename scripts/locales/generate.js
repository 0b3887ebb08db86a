// Writes util/support/locale/data/*.ts from what JDK 25 answers. Usage: node scripts/locales/generate.js
const { execFileSync } = require('node:child_process');
const { mkdirSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const prettier = require('prettier');
const { findJdk25 } = require('../jdk');

const folder = path.join(__dirname, '..', '..', 'util', 'support', 'locale', 'data');
const HEADER =
  '// Generated from JDK 25 by `node scripts/locales/generate.js`. The locale data is that of CLDR 47, © Unicode, Inc.,\n' +
  '// under the licence in docs/unicode-licence.md.';
const UNKNOWN = 'qaa,,,';

/** @returns {(kind: string) => string[][]} The fields of Query.java's lines of one kind. */
function queryJdk() {
  const java = path.join(findJdk25(), 'bin', 'java');
  const args = [
    '-Dstdout.encoding=UTF-8',
    path.join(__dirname, 'Query.java'),
    ...Intl.supportedValuesOf('numberingSystem'),
  ];
  const output = execFileSync(java, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  const lines = output.split(/\r?\n/).map((line) => line.split('\t'));
  return (kind) => lines.filter((fields) => fields[0] === kind).map((fields) => fields.slice(1));
}

/** Escapes what cannot be seen, and whatever would turn the line around in an editor. */
const literal = (value) =>
  JSON.stringify(value).replace(/[\p{C}\p{Z}\u0590-\u08ff\ufffd]/gu, (text) =>
    text.replace(/[^ ]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );

const constant = (name, comment, value) =>
  `/** ${comment} */\nexport const ${name}: ${Array.isArray(value) ? 'readonly string[]' : 'string'} = ${literal(value)};`;

/** A list that holds each text once. */
function createPool() {
  const texts = [];
  return { texts, indexOf: (text) => (texts.includes(text) ? texts.indexOf(text) : texts.push(text) - 1) };
}

const pairsOf = (symbols) => new Map(symbols.split('|').map((pair) => [pair.slice(0, 3), pair.slice(3)]));

/** Writes a set of symbols as its changes to the earlier set that needs the fewest. */
function asChanges(symbols, index, all) {
  const wanted = pairsOf(symbols);
  const changed = all.slice(0, index).map((earlier, base) => {
    const had = pairsOf(earlier);
    const codes = [...new Set([...had.keys(), ...wanted.keys()])].filter((code) => had.get(code) !== wanted.get(code));
    return [base, ...codes.map((code) => code + (wanted.get(code) ?? ''))].join('|');
  });
  return [`|${symbols}`, ...changed].reduce((best, each) => (each.length < best.length ? each : best));
}

function localeTables(locales) {
  const [numbers, symbols, patterns, compact, plurals, systems] = Array.from({ length: 6 }, createPool);
  const compactIndex = (list) => compact.indexOf(list.split('|').map(patterns.indexOf).join());
  const bySystem = (locale) => locale.bySystem.split('~').map((each) => each.split('='));
  const unknown = locales.find(({ name }) => name === UNKNOWN);
  const usual = new Map(bySystem(unknown));
  // A system that changes no locale is one that the JDK does not know.
  const isKnown = new Set(
    locales.flatMap((each) =>
      bySystem(each)
        .filter(([, text]) => text !== each.numbers)
        .map(([system]) => system),
    ),
  );
  const systemList = (pairs) =>
    pairs
      .filter(([system]) => isKnown.has(system))
      .map(([system, text]) => `${system}:${numbers.indexOf(text)}`)
      .join(' ');
  const usualSystems = systemList([...usual]);

  const namesByRow = new Map();
  for (const locale of locales) {
    const row = [
      numbers.indexOf(locale.numbers),
      systems.indexOf(systemList(bySystem(locale).filter(([system, text]) => text !== usual.get(system)))),
      symbols.indexOf(locale.symbols),
      compactIndex(locale.short),
      compactIndex(locale.long),
      plurals.indexOf(locale.plurals),
    ].join();
    const name = (locale.kind === 'available' ? '' : '?') + locale.name.replaceAll(',', '_').replace(/_+$/, '');
    namesByRow.set(row, [...(namesByRow.get(row) ?? []), name]);
  }
  return [
    constant(
      'LOCALES',
      'Indexes into NUMBERS, SYSTEMS, CURRENCY_SYMBOLS, COMPACT_LISTS (twice) and PLURAL_RULES, then the locales that\n * have them, as language_script_country_variant. `?` marks one that is not listed as available.',
      [...namesByRow].map(([row, names]) => [row, ...names].join(' ')),
    ),
    constant('NUMBERS', 'What `readNumberData` reads.', numbers.texts),
    constant('USUAL_SYSTEMS', 'For each numbering system, an index into NUMBERS.', usualSystems),
    constant('SYSTEMS', "A locale's exceptions to USUAL_SYSTEMS.", systems.texts),
    constant(
      'CURRENCY_SYMBOLS',
      'The index of an earlier entry, if any, then codes with their changed symbols.',
      symbols.texts.map(asChanges),
    ),
    constant('COMPACT_LISTS', 'For each power of ten, an index into COMPACT_PATTERNS.', compact.texts),
    constant('COMPACT_PATTERNS', "As CompactNumberFormat's constructor takes them.", patterns.texts),
    constant('PLURAL_RULES', "As CompactNumberFormat's constructor takes them.", plurals.texts),
  ];
}

function declarationsByFile(rows) {
  const locales = rows('locale').map(([kind, name, numbers, symbols, short, long, plurals, bySystem]) => ({
    kind,
    name,
    numbers,
    symbols,
    short,
    long,
    plurals,
    bySystem,
  }));
  const [root, english, american] = [',,,', 'en,,,', 'en,,US,'].map((wanted) =>
    locales.find(({ name }) => name === wanted),
  );
  const builtIn = (name, comment, key) => {
    if (english[key] !== american[key]) throw new Error(`en and en-US differ in ${key}`);
    return constant(name, `${comment}: the root locale's, then English.`, [root[key], english[key]]);
  };
  const words = (kind) =>
    rows(kind)
      .map((fields) => fields.join(''))
      .join(' ');
  const byDigits = [-1, 0, 1, 2, 3, 4].map((digits) => rows('currency').filter((row) => Number(row[2]) === digits));
  if (byDigits.flat().length !== rows('currency').length) throw new Error('A currency has more than four digits');
  return {
    builtInNumbers: [
      builtIn('BUILT_IN_NUMBERS', 'Signs and patterns', 'numbers'),
      builtIn('BUILT_IN_SYMBOLS', 'Currency symbols', 'symbols'),
    ],
    builtInCompact: [
      builtIn('BUILT_IN_SHORT', 'Short compact patterns', 'short'),
      builtIn('BUILT_IN_LONG', 'Long compact patterns', 'long'),
      builtIn('BUILT_IN_PLURALS', 'Plural rules', 'plurals'),
    ],
    currencies: [
      constant(
        'CURRENCIES',
        'Letters and number, grouped by fraction digits from -1 on.',
        byDigits.map((group) => group.map(([code, number]) => code + number).join('')),
      ),
    ],
    countryCurrencies: [
      constant('COUNTRY_CURRENCIES', "Words of a country and its currency, or 'null'.", words('countryCurrency')),
    ],
    isoCodes: [
      constant('COUNTRIES', 'Words of a two-letter code and its three-letter code.', words('country')),
      constant('LANGUAGES', 'Words of a two-letter code and its three-letter code.', words('language')),
      constant('FORMER_COUNTRIES', 'The codes of ISO 3166-3.', words('formerCountry')),
    ],
    locales: [
      ...localeTables(locales),
      constant(
        'ENGLISH_NAMES',
        'Languages, scripts, countries and variants, each with its name.',
        `|${rows('name').join('|')}|`,
      ),
    ],
  };
}

async function main() {
  mkdirSync(folder, { recursive: true });
  for (const [name, declarations] of Object.entries(declarationsByFile(queryJdk()))) {
    const filepath = path.join(folder, `${name}.ts`);
    const options = { ...(await prettier.resolveConfig(filepath)), filepath };
    writeFileSync(filepath, await prettier.format([HEADER, ...declarations].join('\n\n'), options));
  }
}

main();
