import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import send from 'send';
import { build } from 'vite';
import { PACKAGE_ALIASES } from '../../src/lab/server/layout.js';

const CHECKOUT = resolve(import.meta.dirname, '../..');
/** A page imports these by their paths in the checkout. */
const MODULES = ['test/browser/view-page.ts', 'test/browser/view-brawl.ts', 'test/bench/view-memory-page.ts'];
const PAGE = `<!doctype html><body style="margin:0"><script type="module" src="/${MODULES[0]}"></script>`;

/** One bundle loads in a moment, where the source's several hundred modules take seconds on every page. */
export async function buildViews(outDir) {
  const rolldownOptions = {
    input: Object.fromEntries(MODULES.map((path) => [path, join(CHECKOUT, path)])),
    preserveEntrySignatures: 'allow-extension',
    output: { entryFileNames: '[name]' },
  };
  await build({
    root: CHECKOUT,
    configFile: false,
    logLevel: 'error',
    resolve: { alias: PACKAGE_ALIASES },
    build: { outDir, target: 'es2022', minify: false, modulePreload: false, assetsInlineLimit: 0, rolldownOptions },
  });
  return outDir;
}

/** Serves a page on which the exports of view-page.ts are globals, and the checkout's files. Without `built`, it builds one. */
export async function serveViews(built?) {
  const folder = built ?? (await buildViews(mkdtempSync(join(tmpdir(), 'statedef-view-'))));
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    if (pathname === '/views') return response.setHeader('content-type', 'text/html').end(PAGE);
    if (pathname.endsWith('.ts')) response.setHeader('content-type', 'text/javascript');
    send(request, pathname, { root: existsSync(join(folder, pathname)) ? folder : CHECKOUT }).pipe(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    async open(browser, options = {}) {
      const page = await browser.newPage(options);
      await page.goto(`http://127.0.0.1:${server.address().port}/views`);
      await page.waitForFunction(() => 'mount' in window);
      return page;
    },
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
      if (!built) rmSync(folder, { recursive: true, force: true });
    },
  };
}
