const js = require('@eslint/js');
const { createNodeResolver, importX } = require('eslint-plugin-import-x');
const globals = require('globals');
const tseslint = require('typescript-eslint');

/** Each layer may import only from those after it. */
const tiers = [['java'], ['sql'], ['text'], ['math'], ['util', 'io', 'nio'], ['lang'], ['internal']];
const layers = tiers.flat();

/** Java itself reaches up: lang gives Optionals, iterators, comparators and streams, and `String.format` is util's work. */
const reachesUp = {
  lang: {
    util: [
      './Optional.ts',
      './support/optional',
      './Locale.ts',
      './support/format',
      './support/locale',
      './Comparator.ts',
      './stream',
      './support/streams',
      './support/spliterators',
      './Iterator.ts',
      './Enumeration.ts',
      './NoSuchElementException.ts',
      './function/Supplier.ts',
      './Spliterator.ts',
      './Spliterators.ts',
      './function/Consumer.ts',
      './support/collections/NativeIterator.ts',
    ],
    // The console, and the resources of a class.
    io: [
      './InputStream.ts',
      './InputStreamReader.ts',
      './IOError.ts',
      './IOException.ts',
      './PrintStream.ts',
      './support/standard',
      './support/streams',
    ],
    nio: ['./CharBuffer.ts', './support/charsets/codecArguments.ts'],
  },
};

const zones = tiers.flatMap((tier, index) =>
  tier.flatMap((layer) =>
    tiers
      .slice(0, index)
      .flat()
      .map((above) => ({ target: layer, from: above, except: reachesUp[layer]?.[above] ?? [] })),
  ),
);

module.exports = tseslint.config(
  {
    ignores: [
      'build',
      'dist',
      'examples/programs',
      'tests/transpile/samples',
      'tests/jsweet-exact/released',
      '**/target',
    ],
  },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: layers.map((layer) => `${layer}/**/*.ts`),
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts'] })],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { zones }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Java's nested classes and JSweet's ambient names are namespaces.
      '@typescript-eslint/no-namespace': 'off',
      // A Java interface is a class merged with an interface that names its parents.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      // An overload is chosen by `arguments.length`, which costs nothing where a rest array might be allocated.
      'prefer-rest-params': 'off',
    },
  },
  {
    files: ['**/*.js', 'tests/**'],
    languageOptions: { globals: { ...globals.node, ...globals.jest } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
