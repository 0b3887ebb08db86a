// Generated parts of the docs stand between `<!-- name -->` and `<!-- /name -->`.
const { readFileSync } = require('node:fs');
const { format, resolveConfig } = require('prettier');

/** @type {(head: string[], rows: unknown[][]) => string} */
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

/** @type {(file: string, sections: Record<string, string>) => Promise<string>} The file's text with those replaced. */
async function withSections(file, sections) {
  let text = readFileSync(file, 'utf8');
  for (const [name, content] of Object.entries(sections)) {
    const section = new RegExp(`<!-- ${name} -->[^]*<!-- /${name} -->`);
    if (!section.test(text)) throw new Error(`${file} has no section called ${name}`);
    text = text.replace(section, () => `<!-- ${name} -->\n\n${content}\n\n<!-- /${name} -->`);
  }
  return format(text, { ...(await resolveConfig(file)), filepath: file });
}

module.exports = { table, withSections };
