// Builds dist/: tsc checks the source and strips its types, then rollup makes each published form.
const { execFileSync } = require('node:child_process');
const { rmSync } = require('node:fs');
const path = require('node:path');

process.chdir(path.join(__dirname, '..'));

/** @type {(script: string, ...args: string[]) => void} */
const run = (script, ...args) => void execFileSync(process.execPath, [script, ...args], { stdio: 'inherit' });

for (const folder of ['build/js', 'dist']) rmSync(folder, { recursive: true, force: true });
run(require.resolve('typescript/bin/tsc'));
run(require.resolve('rollup/dist/bin/rollup'), '--config', '--silent', '--failAfterWarnings');
run('scripts/ambient-types.js');
run(require.resolve('typescript/bin/tsc'), '-p', 'transpilers/translator');
run('scripts/list-members.js');
run('scripts/jsweet-typings.js');
run('scripts/generate-gwt-bindings.js');
