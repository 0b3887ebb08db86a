const { javaPackages } = require('./scripts/classes');

module.exports = {
  entryPoints: [...javaPackages, 'operators', 'strings', 'gwt', 'global'].map((name) => `java/${name}.ts`),
  out: 'build/api',
  readme: 'none',
  excludeInternal: true,
  disableSources: true,
  validation: { notExported: false },
  treatWarningsAsErrors: true,
};
