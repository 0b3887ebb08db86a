// Rollup plugins for the parts of the published modules that TypeScript's source cannot say.
const { transformSync } = require('esbuild');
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
 * public module, where it adds no cycle and costs nothing unless it is used.
 */
const defaultExports = () => ({
  name: 'default-exports',
  generateBundle(_, bundle) {
    for (const { name } of Object.values(bundle).filter((chunk) => chunk.isEntry)) {
      const from = `from '${specifier(name, name)}.mjs';\n`;
      this.emitFile({
        type: 'asset',
        fileName: `${name}.entry.mjs`,
        source: `export * ${from}export * as default ${from}`,
      });
    }
  },
});

const minify = () => ({
  name: 'minify',
  renderChunk: (code) => transformSync(code, { minify: true, target: 'es2022', charset: 'ascii' }).code,
});

module.exports = { lazyListings, defaultExports, minify };
