// Rollup plugins that let a program leave out streams and `printf`; lang/support/deferred/slots.ts says why.
//
// The source imports each part where it is used. In the published modules those imports go to an empty slot instead.
// CommonJS fills it on first use. An ES module cannot, so there the public form of each class fills the slots that it
// can reach, and only `javalib/core`, which transpiled code imports, leaves that to `import 'javalib/streams'`.
const path = require('node:path');
const { specifier } = require('./entries');

const FOLDER = 'lang/support/deferred';
const SLOTS = `${FOLDER}/slots`;
const PARTS = [
  { name: 'streams', read: 'streamParts', link: 'linkStreams' },
  { name: 'printf', read: 'printfParts', link: 'linkPrintf' },
];

/** Only a few rare members of these lead to a stream, and a page that prints prices should not pay for that. */
const WITHOUT_STREAMS = /^(text\/|util\/(Locale|Currency)$)/;

/** A bundle has these classes only if it uses them. CommonJS could load one too late, so it loads them at once. */
const LOADED_WITH = {
  'lang/support/boxes/lightNumbers': ['lang/Long', 'lang/Double'],
  'lang/support/boxes/lightCharacter': ['lang/Character'],
  'text/DecimalFormat': ['text/NumberFormat'],
  'text/CompactNumberFormat': ['text/NumberFormat'],
};

/** @type {(root: string) => import('rollup').Plugin} The modules of java/ are reached only by a program that wants them. */
const deferParts = (root) => ({
  name: 'defer-parts',
  resolveId(source, importer) {
    const isPart = PARTS.some(({ name }) => source.endsWith(`deferred/${name}`));
    return isPart && !importer.startsWith(path.resolve(root, 'java') + path.sep)
      ? path.resolve(root, `${SLOTS}.js`)
      : null;
  },
});

const requirePartsOnUse = () => ({
  name: 'require-parts-on-use',
  renderChunk(code, chunk) {
    const others = LOADED_WITH[chunk.name]?.map((other) => `require('${specifier(chunk.name, other)}.js');`);
    if (others) return [code, ...others].join('\n');
    if (chunk.name !== SLOTS) return null;
    return PARTS.reduce((text, { name, link }) => {
      const failure = new RegExp(`missing\\(.${name}.\\)`);
      if (!failure.test(text)) this.error(`${SLOTS} has no slot for ${name}.`);
      return text.replace(failure, `require('./${name}.js').${link}()`);
    }, code);
  },
});

/** @type {(chunk: import('rollup').OutputChunk, bundle: import('rollup').OutputBundle) => typeof PARTS} */
function partsReachedFrom(chunk, bundle) {
  const reached = new Set([chunk]);
  for (const { imports } of reached) for (const file of imports) reached.add(bundle[file]);
  const reads = [...reached].flatMap(({ importedBindings }) => importedBindings[`${SLOTS}.mjs`] ?? []);
  return PARTS.filter(({ read }) => reads.includes(read));
}

/**
 * The public ES module of a class, or null if the class reads no slot. It declares the name anew, because a bundler
 * would skip a module that only passes it on.
 *
 * @type {(chunk: import('rollup').OutputChunk, bundle: import('rollup').OutputBundle) => string | null}
 */
function linkingEntry(chunk, bundle) {
  const parts = partsReachedFrom(chunk, bundle).filter(
    ({ name }) => name !== 'streams' || !WITHOUT_STREAMS.test(chunk.name),
  );
  if (parts.length === 0) return null;
  const exported = path.basename(chunk.name);
  return [
    `import { ${exported} as core } from './${exported}.mjs';`,
    ...parts.map(({ name, link }) => `import { ${link} } from '${specifier(chunk.name, `${FOLDER}/${name}`)}.mjs';`),
    `export const ${exported} = /* @__PURE__ */ (() => (${parts.map(({ link }) => `${link}(), `).join('')}core))();`,
    `export default { ${exported} };\n`,
  ].join('\n');
}

module.exports = { deferParts, requirePartsOnUse, linkingEntry };
