// Rollup plugins for the parts of the published modules that TypeScript's source cannot say.
const { transformSync } = require('esbuild');
const { classModules } = require('./classes');
const { linkingEntry } = require('./deferred-parts');
const { listings, specifier } = require('./entries');

const LAZY_EXPORT = `function lazily(name, load) {
  const settle = (value) => Reflect.defineProperty(exports, name, { value, writable: true });
  const get = () => {
    const value = load();
    settle(value);
    return value;
  };
  Object.defineProperty(exports, name, { get, set: settle, enumerable: true, configurable: true });
}`;

/** @type {(entry: string) => string} */
function lazyListing(entry) {
  const getters = listings[entry].map(
    ({ name, from, isNamespace }) =>
      `lazily('${name}', () => require('${specifier(entry, from)}.js')${isNamespace ? '' : `.${name}`});`,
  );
  return [
    "'use strict';",
    "Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });",
    LAZY_EXPORT,
    ...getters,
    "// Node's `import` learns the names by reading this text.",
    `if (false) ${listings[entry].map(({ name }) => `exports.${name} = `).join('')}undefined;\n`,
  ].join('\n');
}

/** Makes each CommonJS list of classes load a class when it is first read. */
const lazyListings = () => ({
  name: 'lazy-listings',
  renderChunk: (_, { name }) => (name in listings ? lazyListing(name) : null),
});

/**
 * Node's default import of a CommonJS module is all its exports. This gives bundlers the same, in a file beside each
 * public module, where it adds no cycle and costs nothing unless it is used. For some classes that file also links
 * their deferred parts, and then the lists of classes name it.
 */
const defaultExports = () => ({
  name: 'default-exports',
  generateBundle(_, bundle) {
    const linking = new Set();
    for (const chunk of Object.values(bundle).filter(({ isEntry }) => isEntry)) {
      const { name } = chunk;
      const from = `from '${specifier(name, name)}.mjs';\n`;
      const linked = classModules.includes(name) ? linkingEntry(chunk, bundle) : null;
      if (linked) linking.add(name);
      const source = linked ?? `export * ${from}export * as default ${from}`;
      this.emitFile({ type: 'asset', fileName: `${name}.entry.mjs`, source });
    }
    for (const [name, exported] of Object.entries(listings)) {
      const listing = bundle[`${name}.mjs`];
      for (const { from } of exported.filter((each) => linking.has(each.from))) {
        listing.code = listing.code.replace(`'${specifier(name, from)}.mjs'`, `'${specifier(name, from)}.entry.mjs'`);
      }
    }
  },
});

const minify = () => ({
  name: 'minify',
  renderChunk: (code) => transformSync(code, { minify: true, target: 'es2022', charset: 'ascii' }).code,
});

module.exports = { lazyListings, defaultExports, minify };
