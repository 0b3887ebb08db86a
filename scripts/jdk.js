const { existsSync, readdirSync, readFileSync, realpathSync } = require('node:fs');
const path = require('node:path');

/** @type {(folder: string) => string[]} */
const entriesOf = (folder) => (existsSync(folder) ? readdirSync(folder).map((name) => path.join(folder, name)) : []);

/** @returns {string[]} Folders that may be a JDK: those the environment names, then the usual install places. */
function candidateHomes() {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .map((folder) => path.join(folder, process.platform === 'win32' ? 'javac.exe' : 'javac'))
    .filter((file) => existsSync(file))
    .map((file) => path.dirname(path.dirname(realpathSync(file))));
  return [
    process.env.JAVA25_HOME,
    process.env.JAVA_HOME,
    ...onPath,
    ...entriesOf('/usr/lib/jvm'),
    ...entriesOf('/Library/Java/JavaVirtualMachines').map((folder) => path.join(folder, 'Contents', 'Home')),
  ].filter(Boolean);
}

/** @returns {string} The home folder of a JDK 25. Other versions give other answers, so none of them will do. */
function findJdk25() {
  const home = candidateHomes().find((folder) => {
    const release = path.join(folder, 'release');
    return existsSync(release) && /^JAVA_VERSION="25\b/m.test(readFileSync(release, 'utf8'));
  });
  if (!home) throw new Error('JDK 25 was not found. Install it, and set JAVA25_HOME to its folder.');
  return home;
}

module.exports = { findJdk25 };
