// What each entry point that only lists classes exports.
const path = require('node:path').posix;
const globals = require('globals');
const { javaPackages, classesOf, classModules } = require('./classes');

/** @typedef {{ name: string, from: string, isNamespace?: boolean }} Export `from` is a module's path from the root. */

const GLOBAL_TYPES = ['Iterable', 'Record'];

const shadowsGlobal = (name) =>
  GLOBAL_TYPES.includes(name) || [globals.builtin, globals.browser, globals.node].some((names) => name in names);

const isShared = (name) => classModules.filter((each) => path.basename(each) === name).length > 1;

/** @type {(from: string) => Export} */
const classExport = (from) => ({ name: path.basename(from), from });

/** @type {(parent: string) => Export[]} */
const packagesIn = (parent) =>
  javaPackages
    .filter((each) => path.dirname(each) === parent)
    .map((each) => ({ name: path.basename(each), from: `java/${each}`, isNamespace: true }));

/** @type {Record<string, Export[]>} */
const listings = {
  'java/index': [
    { name: 'java', from: 'java/packages', isNamespace: true },
    { name: 'setMaxBitLength', from: 'lang/support/arithmetic/limits' },
    { name: 'revive', from: 'java/support/revive' },
    { name: 'parseAmount', from: 'text/support/amounts/parseAmount' },
    ...classModules.map(classExport).filter(({ name }) => !shadowsGlobal(name) && !isShared(name)),
  ],
  'java/packages': packagesIn('.'),
  ...Object.fromEntries(
    javaPackages.map((name) => [
      `java/${name}`,
      [...classesOf(name).map((each) => classExport(`${name}/${each}`)), ...packagesIn(name)],
    ]),
  ),
};

/** @type {(importer: string, imported: string) => string} */
const specifier = (importer, imported) =>
  path
    .join(path.relative(path.dirname(importer), path.dirname(imported)), path.basename(imported))
    .replace(/^\w/, './$&');

module.exports = { listings, specifier };
