const { existsSync } = require('node:fs');
const path = require('node:path');
const { chromium } = require('playwright-core');

/** @returns {Promise<import('playwright-core').Browser>} */
function launch() {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(folder, name)));
  const executablePath = [process.env.CHROMIUM, ...onPath].find((file) => file && existsSync(file));
  if (!executablePath) throw new Error('Chromium was not found. Install it, or set CHROMIUM to its executable.');
  return chromium.launch({ executablePath, args: ['--disable-quic'] });
}

module.exports = { launch };
