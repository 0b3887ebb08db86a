const { readdirSync } = require('node:fs');
const { javaPackages, classModules } = require('./scripts/classes');
const { deferParts, requirePartsOnUse } = require('./scripts/deferred-parts');
const { lazyListings, defaultExports, minify } = require('./scripts/module-forms');

// tsc has already written plain ES modules here; see scripts/build.js.
const root = 'build/js';
const entry = (name) => `${root}/java/${name}.js`;

const sharedEntries = [
  ...readdirSync(`${root}/java`)
    .filter((file) => file.endsWith('.js') && file !== 'jsweet.js')
    .map((file) => `${root}/java/${file}`),
  ...javaPackages.filter((name) => name.includes('/')).map(entry),
  ...classModules.map((name) => `${root}/${name}.js`),
];

const perModule = { preserveModules: true, preserveModulesRoot: root, generatedCode: 'es2015' };

const scriptTag = (name) => ({
  file: `dist/javalib.${name}.min.js`,
  format: 'iife',
  name: 'javalib',
  extend: true,
  plugins: [minify()],
});

/** Java's classes refer to each other in cycles. tests/loading.test.ts checks that any of them can load first. */
const onwarn = (warning, warn) => warning.code === 'CIRCULAR_DEPENDENCY' || warn(warning);

module.exports = [
  {
    input: sharedEntries,
    plugins: [deferParts(root)],
    // Otherwise a module imports files for their effects alone, and bundlers warn as they drop them.
    treeshake: { moduleSideEffects: false },
    output: [
      { ...perModule, dir: 'dist/cjs', format: 'cjs', plugins: [lazyListings(), requirePartsOnUse()] },
      { ...perModule, dir: 'dist/esm', format: 'es', entryFileNames: '[name].mjs', plugins: [defaultExports()] },
    ],
  },
  { input: entry('global'), output: scriptTag('global') },
  { input: entry('locales'), output: scriptTag('locales') },
  // A bundle of its own, so that what it changes on the classes never reaches code that imports `javalib`.
  {
    input: entry('jsweet'),
    output: [
      { file: 'dist/jsweet/jsweet.js', format: 'cjs' },
      { file: 'dist/jsweet/jsweet.mjs', format: 'es', plugins: [defaultExports()] },
      scriptTag('jsweet'),
    ],
  },
].map((build) => ({ ...build, onwarn }));
