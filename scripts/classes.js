const { readdirSync } = require('node:fs');
const path = require('node:path');

const javaPackages = ['lang', 'math', 'sql', 'util'];

/**
 * Every file directly in a package's folder is a public class of that name.
 * @param {string} javaPackage
 * @returns {string[]}
 */
function classesOf(javaPackage) {
  const folder = path.join(__dirname, '..', javaPackage);
  return readdirSync(folder)
    .filter((file) => file.endsWith('.ts'))
    .map((file) => path.basename(file, '.ts'))
    .sort();
}

module.exports = { javaPackages, classesOf };
