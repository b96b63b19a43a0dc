import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';

const PIXI = [
  'pixi.js',
  'pixi.js/unsafe-eval',
  '@pixi/core',
  '@pixi/display',
  '@pixi/graphics',
  '@pixi/sprite-animated',
];
const PAGE = '<!doctype html><body style="margin:0"><script type="module" src="/test/browser/view-page.ts"></script>';

/** Serves the checkout, with a page on which the exports of view-page.ts are globals. */
export async function serveViews() {
  const cacheDir = mkdtempSync(join(tmpdir(), 'statedef-view-'));
  const pages = {
    name: 'view-pages',
    configureServer({ middlewares }) {
      middlewares.use('/views', (_, response) => response.setHeader('content-type', 'text/html').end(PAGE));
    },
  };
  const server = await createServer({
    root: fileURLToPath(new URL('../..', import.meta.url)),
    cacheDir,
    appType: 'custom',
    logLevel: 'error',
    plugins: [pages],
    optimizeDeps: { noDiscovery: true, include: PIXI },
    server: { host: '127.0.0.1', port: 0, hmr: false, watch: null },
  });
  await server.listen();
  return {
    async open(browser, options = {}) {
      const page = await browser.newPage(options);
      await page.goto(`${server.resolvedUrls.local[0]}views`);
      await page.waitForFunction(() => 'mount' in window);
      return page;
    },
    async close() {
      await server.close();
      rmSync(cacheDir, { recursive: true, force: true });
    },
  };
}
