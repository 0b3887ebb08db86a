// Writes lang/support/unicode/*Data.ts from what JDK 25 answers. Usage: node scripts/unicode/generate.js
const { execFileSync } = require('node:child_process');
const { writeFileSync } = require('node:fs');
const path = require('node:path');
const prettier = require('prettier');
const { findJdk25 } = require('../jdk');

/** The tests of Character that do not follow from the general category. Each gets a bit in the traits table. */
const FLAGS = [
  'isAlphabetic',
  'isEmoji',
  'isEmojiComponent',
  'isEmojiModifier',
  'isEmojiModifierBase',
  'isEmojiPresentation',
  'isExtendedPictographic',
  'isIdentifierIgnorable',
  'isIdeographic',
  'isJavaIdentifierPart',
  'isJavaIdentifierStart',
  'isLowerCase',
  'isMirrored',
  'isUnicodeIdentifierPart',
  'isUnicodeIdentifierStart',
  'isUpperCase',
  'isWhitespace',
];

/** @returns {Record<string, any>} What Query.java prints, by name. */
function queryJdk() {
  const java = path.join(findJdk25(), 'bin', 'java');
  const output = execFileSync(java, [path.join(__dirname, 'Query.java'), ...FLAGS], { encoding: 'utf8' });
  const lines = output.trim().split(/\r?\n/);
  return Object.fromEntries(lines.map((line) => line.split('\t')).map(([name, json]) => [name, JSON.parse(json)]));
}

/**
 * Writes a number as lang/support/unicode/RangeTable.ts reads it.
 * @param {number} value
 * @returns {string}
 */
function packNumber(value) {
  let text = String.fromCharCode(0x5e + (value % 32));
  for (let rest = value >> 5; rest; rest >>= 5) text = String.fromCharCode(0x30 + (rest % 32)) + text;
  return text;
}

/**
 * @param {string} name
 * @param {string} comment
 * @param {[start: number, value: number][]} runs
 * @returns {string} The declaration of a RangeTable.
 */
function table(name, comment, runs) {
  const uses = new Map();
  for (const [, value] of runs) uses.set(value, (uses.get(value) ?? 0) + 1);
  // The commonest values come first, where an index takes one character.
  const values = [...uses.keys()].sort((a, b) => uses.get(b) - uses.get(a) || a - b);
  const packed = runs
    .map(([start, value], index) => packNumber(start - (runs[index - 1]?.[0] ?? 0)) + packNumber(values.indexOf(value)))
    .join('');
  return constant(name, comment, `/* @__PURE__ */ new RangeTable([${values}], '${packed}')`);
}

/** @type {(name: string, comment: string, source: string) => string} */
const constant = (name, comment, source) => `/** ${comment} */\nexport const ${name} = ${source};`;

/** @type {(text: string) => string} */
const escaped = (text) => text.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** @type {(answers: Record<string, any>) => Record<string, string[]>} */
function declarationsByFile(answers) {
  const names = (list) => `${JSON.stringify(list)} as const`;
  // A name of four letters is among the aliases, and need not be the code: Miao's is Plrd.
  const scriptCode = (name) =>
    answers.scriptAliases.find(([alias, script]) => script === name && alias !== name)?.[0] ?? name;
  const irregularBlocks = answers.blockAliases.filter(([alias, name]) => alias !== name.replaceAll('_', ' '));
  const isSpelled = (name) => answers.blockAliases.some(([alias]) => alias === name.replaceAll('_', ' '));
  const blockAliases = Object.fromEntries(
    answers.blockNames
      .filter((name) => !isSpelled(name) || irregularBlocks.some(([, block]) => block === name))
      .map((name) => [name, answers.blockAliases.filter(([, block]) => block === name).map(([alias]) => alias)]),
  );
  const expansions = answers.expansions.map((points) => String.fromCodePoint(...points)).join(' ');
  return {
    traitData: [
      constant('FLAGS', "Each test's bit in `TRAITS`.", `{${FLAGS.map((name, bit) => `${name}: ${1024 << bit}`)}}`),
      table('TRAITS', 'Five bits of general category, five of directionality plus one, then `FLAGS`.', answers.traits),
      table('NUMERIC_VALUES', 'What `getNumericValue` gives.', answers.numericValues),
    ],
    caseData: [
      table('TO_LOWER_CASE', 'The distance to the lower case.', answers.lowerCase),
      table('TO_UPPER_CASE', 'The distance to the upper case.', answers.upperCase),
      table('UPPER_TO_TITLE_CASE', 'The distance from the upper case to the title case.', answers.titleCase),
      constant(
        'EXPANSIONS',
        'Words of a letter and the capitals that it becomes in a string.',
        `'${escaped(expansions)}'`,
      ),
    ],
    contextData: [
      table('WORD_ROLES', 'What a character is to the word around a sigma.', answers.wordRoles),
      table('DOT_ROLES', 'What a character is to the dot of an i.', answers.dotRoles),
    ],
    graphemeData: [table('GRAPHEME_ROLES', 'What a character is to a grapheme cluster.', answers.graphemeRoles)],
    blockData: [
      constant('BLOCK_NAMES', 'The constants of `UnicodeBlock`.', names(answers.blockNames)),
      constant(
        'IRREGULAR_BLOCK_TITLES: Readonly<Record<string, readonly string[]>>',
        "A block's titles, where those are not just its name with spaces for underscores.",
        JSON.stringify(blockAliases),
      ),
      table('BLOCKS', 'An index into `BLOCK_NAMES`, or -1 outside every block.', answers.blocks),
    ],
    scriptData: [
      constant('SCRIPT_NAMES', 'The constants of `UnicodeScript`.', names(answers.scriptNames)),
      constant('SCRIPT_CODES', 'Their four-letter codes.', `'${answers.scriptNames.map(scriptCode).join(' ')}'`),
      table('SCRIPTS', 'An index into `SCRIPT_NAMES`.', answers.scripts),
    ],
  };
}

async function main() {
  const header =
    "// Generated from JDK 25 by `node scripts/unicode/generate.js`.\nimport { RangeTable } from './RangeTable';";
  for (const [name, declarations] of Object.entries(declarationsByFile(queryJdk()))) {
    const filepath = path.join(__dirname, '..', '..', 'lang', 'support', 'unicode', `${name}.ts`);
    const options = { ...(await prettier.resolveConfig(filepath)), filepath };
    writeFileSync(filepath, await prettier.format([header, ...declarations].join('\n\n'), options));
  }
}

main();
