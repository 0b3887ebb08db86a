// Opens compiled applications in headless Chromium. Pages are served from disk by interception, with no socket.
const { existsSync } = require('node:fs');

const ORIGIN = 'http://localhost';

/**
 * Loads scripts in order, and waits for the application to call `started`. Its argument becomes the global `app`.
 *
 * @param {import('playwright-core').Browser} browser
 * @param {string[]} scripts
 * @param {Record<string, string>} [headers] The page's response headers.
 * @returns {Promise<import('playwright-core').Page>}
 */
async function open(browser, scripts, headers = {}) {
  const page = await browser.newPage();
  const body = `<!doctype html><body>${scripts.map((file) => `<script src="${encodeURI(file)}"></script>`).join('')}`;
  await page.route('**/*', (route) => {
    const file = decodeURI(new URL(route.request().url()).pathname);
    if (file === '/') return route.fulfill({ contentType: 'text/html', headers, body });
    return existsSync(file) ? route.fulfill({ path: file }) : route.abort();
  });
  await page.addInitScript(
    'window.ready = new Promise((done) => (window.started = (app) => done(void (window.app = app))))',
  );
  const failed = new Promise((_, reject) => {
    page.on('pageerror', reject);
    setTimeout(() => reject(new Error('The application did not start')), 60_000).unref();
  });
  await Promise.race([failed, page.goto(ORIGIN).then(() => page.evaluate(() => globalThis.ready))]);
  return page;
}

module.exports = { open };
