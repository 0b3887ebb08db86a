// Lists what the extension may call, so that it never guesses which classes, methods and twins exist.
const { readdirSync, readFileSync } = require('node:fs');
const path = require('node:path');

const RUNTIME = path.join(__dirname, 'runtime');

/** @type {(object: object | null) => string[]} Inherited names too, except those that all of JavaScript has. */
const namesOn = (object) =>
  [null, Object.prototype, Function.prototype].includes(object)
    ? []
    : [...Object.getOwnPropertyNames(object), ...namesOn(Object.getPrototypeOf(object))];

/** @type {(name: string, type: Function) => string[][]} A class and the classes nested in it. */
function classLines(name, type) {
  const statics = namesOn(type).filter((each) => !['name', 'length', 'prototype'].includes(each));
  const nested = Object.entries(Object.getOwnPropertyDescriptors(type)).filter(
    ([key]) => /^[A-Z][a-z]/.test(key) && typeof type[key] === 'function',
  );
  return [
    [name, ...statics, ...namesOn(type.prototype)],
    ...nested.flatMap(([key]) => classLines(`${name}.${key}`, type[key])),
  ];
}

/** @returns {string} A line for each class of javalib and each run-time module: its name, then its members'. */
function listMembers() {
  const { java } = require('javalib');
  const classes = Object.entries(java).flatMap(([packageName, types]) =>
    Object.entries(types).flatMap(([name, type]) => classLines(`java.${packageName}.${name}`, type)),
  );
  const modules = readdirSync(RUNTIME).map((file) => [
    `jvm.${path.parse(file).name}`,
    ...(readFileSync(path.join(RUNTIME, file), 'utf8').match(/(?<=^export (?:const|function) )[\w$]+/gm) ?? []),
  ]);
  return [...classes, ...modules].map((names) => names.join(' ')).join('\n');
}

module.exports = { listMembers, RUNTIME };
