const { existsSync, readdirSync } = require('node:fs');
const path = require('node:path');

const folderOf = (javaPackage) => path.join(__dirname, '..', javaPackage);

/** @type {(javaPackage: string) => string[]} Every file directly in a package's folder is a public class of that name. */
const classesOf = (javaPackage) =>
  readdirSync(folderOf(javaPackage))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => path.basename(file, '.ts'))
    .sort();

/** @type {(javaPackage: string) => string[]} A package and those below it, if any of them has a class. */
function packagesFrom(javaPackage) {
  if (!existsSync(folderOf(javaPackage))) return [];
  const below = readdirSync(folderOf(javaPackage), { withFileTypes: true })
    .filter((each) => each.isDirectory() && each.name !== 'support')
    .map((each) => `${javaPackage}/${each.name}`)
    .sort()
    .flatMap(packagesFrom);
  return below.length || classesOf(javaPackage).length ? [javaPackage, ...below] : [];
}

/** Each package as its folder, such as `util/stream`. */
const javaPackages = ['io', 'lang', 'math', 'nio', 'sql', 'text', 'util'].flatMap(packagesFrom);

/** Each class as its module, such as `util/stream/Stream`. */
const classModules = javaPackages.flatMap((name) => classesOf(name).map((each) => `${name}/${each}`));

module.exports = { javaPackages, classesOf, classModules };
