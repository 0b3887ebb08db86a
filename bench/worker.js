// Runs one workload on one library. Usage: node bench/worker.js <library> <workload> <data file> check|time
const { readFileSync } = require('node:fs');
const libraries = require('./libraries');
const { timePasses } = require('./timing');
const workloads = require('./workloads');

const [library, workload, dataFile, task] = process.argv.slice(2);

// Through JSON, so that the strings are like those an application gets, and not slices of one long file.
const lines = readFileSync(dataFile, 'utf8').split('\n');
const rows = JSON.parse(JSON.stringify(lines.map((line) => line.split(' '))));
const trial = workloads[workload](libraries[library](workload), rows);

if (trial && task === 'check') console.log(trial.results().join('\n'));
else if (trial) {
  timePasses(trial.pass, 500);
  console.log(timePasses(trial.pass, 700) / rows.length);
}
