// Programs whose output on Node must be the JVM's.
const assert = require('node:assert');
const fs = require('node:fs');
const path = require('node:path');
const { JDK, outputOf, Project, ROOT, TRANSPILE } = require('../support/project');
const { generate } = require('../jsweet-exact/generator');

const PROGRAMS = path.join(__dirname, 'programs');

function compareAll(...folders) {
  const project = new Project(TRANSPILE);
  for (const each of folders) project.copy(each);
  project.build();
  return project.assertProgramsSameAsJvm();
}

const programTests = {
  'the programs print what the JVM prints': () =>
    compareAll(...fs.readdirSync(PROGRAMS).map((name) => path.join(PROGRAMS, name))),

  "javalib-jsweet's programs print what the JVM prints": () =>
    compareAll(path.join(ROOT, 'tests', 'jsweet-exact', 'programs')),

  'random expressions and statements give what the JVM gives'() {
    const { files, cases } = generate('11', 2000);
    const project = new Project(TRANSPILE, '--strict');
    for (const [name, text] of Object.entries(files)) project.write(name, text);
    project.build();
    assert(project.assertSameAsJvm('Main', (line) => cases[parseInt(line)]) > cases.length);
    return `${cases.length} cases`;
  },

  'tsc accepts a call to each member of the library, and an override of it'() {
    const project = new Project(TRANSPILE);
    fs.mkdirSync(project.sources);
    const members = path.join(ROOT, 'dist', 'command', 'members.txt');
    outputOf(path.join(JDK, 'bin', 'java'), path.join(__dirname, 'MemberSweep.java'), members, project.sources);
    project.build();
    const classes = fs.readdirSync(project.sources).length;
    assert(classes > 200, `only ${classes} classes were swept`);
    return `${classes} classes`;
  },
};

module.exports = { programTests };
