// Fetches the published libraries with Maven. Their jars stay in build/, and are never committed.
const fs = require('node:fs');
const path = require('node:path');
const { maven, root, writeFiles } = require('../gwt/toolchain');

const JARS = path.join(root, 'build', 'libraries');

const LIBRARIES = fs.readdirSync(__dirname).filter((name) => fs.existsSync(path.join(__dirname, name, 'Driver.java')));

const jarOf = ({ artifact, version, classifier }) =>
  path.join(JARS, `${[artifact, version, classifier].filter(Boolean).join('-')}.jar`);

function fetchMissing(jars) {
  const items = jars
    .filter((each) => !fs.existsSync(jarOf(each)))
    .map(
      ({ group, artifact, version, classifier = '' }) =>
        `<artifactItem><groupId>${group}</groupId><artifactId>${artifact}</artifactId>
          <version>${version}</version><classifier>${classifier}</classifier></artifactItem>`,
    );
  if (items.length === 0) return;
  const pom = `<project>
    <modelVersion>4.0.0</modelVersion><groupId>javalib</groupId><artifactId>libraries</artifactId><version>1</version>
    <build><plugins><plugin>
      <artifactId>maven-dependency-plugin</artifactId><version>3.6.1</version>
      <configuration><outputDirectory>.</outputDirectory><artifactItems>${items.join('')}</artifactItems></configuration>
    </plugin></plugins></build>
  </project>`;
  writeFiles(JARS, { 'pom.xml': pom });
  maven(JARS, 'dependency:copy');
}

/**
 * The jars of a library, from its artifacts.txt. There `source` names an artifact to transpile, and `class` one to
 * compile against. The JVM gets the binary jars of both.
 */
function jarsOf(library) {
  const lines = fs
    .readFileSync(path.join(__dirname, library, 'artifacts.txt'), 'utf8')
    .trim()
    .split('\n');
  const binaries = lines.map((line) => {
    const [role, group, artifact, version] = line.split(/[ :]/);
    return { role, group, artifact, version };
  });
  const sources = binaries.filter(({ role }) => role === 'source').map((each) => ({ ...each, classifier: 'sources' }));
  fetchMissing([...binaries, ...sources]);
  return {
    sourcePath: sources.map(jarOf),
    classPath: binaries.filter(({ role }) => role === 'class').map(jarOf),
    binaries: binaries.map(jarOf),
  };
}

module.exports = { jarsOf, LIBRARIES };
