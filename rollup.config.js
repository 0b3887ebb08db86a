const { readdirSync } = require('node:fs');
const terser = require('@rollup/plugin-terser');
const { javaPackages, classesOf } = require('./scripts/classes');

// tsc has already written plain ES modules here; see scripts/build.js.
const root = 'build/js';
const entry = (name) => `${root}/java/${name}.js`;

const sharedEntries = [
  ...readdirSync(`${root}/java`)
    .filter((file) => file.endsWith('.js') && file !== 'jsweet.js')
    .map((file) => `${root}/java/${file}`),
  ...javaPackages.flatMap((name) => classesOf(name).map((className) => `${root}/${name}/${className}.js`)),
];

const perModule = { preserveModules: true, preserveModulesRoot: root, generatedCode: 'es2015' };

const scriptTag = (name) => ({
  file: `dist/javalib.${name}.min.js`,
  format: 'iife',
  name: 'javalib',
  extend: true,
  plugins: [terser({ ecma: 2020, format: { ascii_only: true } })],
});

module.exports = [
  {
    input: sharedEntries,
    // Otherwise a module imports files for their effects alone, and bundlers warn as they drop them.
    treeshake: { moduleSideEffects: false },
    output: [
      { ...perModule, dir: 'dist/cjs', format: 'cjs' },
      { ...perModule, dir: 'dist/esm', format: 'es', entryFileNames: '[name].mjs' },
    ],
  },
  { input: entry('global'), output: scriptTag('global') },
  // A bundle of its own, so that what it changes on the classes never reaches code that imports `javalib`.
  {
    input: entry('jsweet'),
    output: [
      { file: 'dist/jsweet/jsweet.js', format: 'cjs' },
      { file: 'dist/jsweet/jsweet.mjs', format: 'es' },
      scriptTag('jsweet'),
    ],
  },
];
