// Answers each line "name passes" with "nanoseconds result". Usage: node nodeWorker.js <module that exports `run`>
const { createInterface } = require('node:readline');
const { pathToFileURL } = require('node:url');

import(pathToFileURL(process.argv[2])).then(async (exported) => {
  const { run } = exported.default ?? exported;
  for await (const line of createInterface({ input: process.stdin })) {
    const [name, passes] = line.split(' ');
    const start = process.cpuUsage();
    const result = run(name, Number(passes));
    const { user, system } = process.cpuUsage(start);
    console.log(`${(user + system) * 1000} ${result}`);
  }
});
