import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { chromium } from 'playwright-core';
import { findChromium } from '../browser/find-chromium.js';
import { hostSite } from '../site/host.js';
import { row } from './measure.js';

const inCheckout = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const statedef = (cwd, ...args) => execFileSync(process.execPath, [inCheckout('dist/cli.js'), ...args], { cwd });
const kilobytes = (bytes) => `${Math.round(bytes / 1000).toLocaleString('en-US')} KB`;

/** A game whose fighters are copies of Rook, each with its own name and its own page. */
function projectOf(root, fighters) {
  const project = join(root, String(fighters));
  const filter = (path) => !/[\\/](art|replays)$|\.test\.ts$/.test(path);
  for (let i = 0; i < fighters; i++) {
    const folder = join(project, `characters/fighter-${i}`);
    cpSync(inCheckout('characters/rook'), folder, { recursive: true, filter });
    const index = join(folder, 'index.ts');
    writeFileSync(index, readFileSync(index, 'utf8').replace("name: 'Rook'", `name: 'Fighter ${i}'`));
    // The bundler would merge equal files. A decoder ignores what follows the image.
    appendFileSync(join(folder, 'page-0.png'), String(i));
  }
  statedef(project, 'init', '--title', 'Bench');
  return project;
}

function secondsToCheck(project) {
  const runs = [0, 1, 2].map(() => {
    const start = performance.now();
    statedef(project, 'check');
    return (performance.now() - start) / 1000;
  });
  return Math.min(...runs);
}

/** What a browser has fetched once the title is up and the network has gone quiet. */
async function beforeTheTitle(browser, project) {
  statedef(project, 'build', '--zip');
  const files = unzipSync(readFileSync(join(project, 'dist.zip')));
  const host = await hostSite(files);
  const page = await browser.newPage({ viewport: { width: 480, height: 270 } });
  await page.goto(host.url);
  await page.waitForFunction(() => window.game?.flow.name === 'title');
  await page.waitForLoadState('networkidle');
  await page.close();
  host.close();
  const fetched = [...new Set(host.served)];
  const sum = (sizeOf) => fetched.reduce((total, path) => total + sizeOf(files[path]), 0);
  const pages = fetched.filter((path) => /page-0.*\.png$/.test(path)).length;
  return { plain: sum(({ length }) => length), gzipped: sum((bytes) => gzipSync(bytes).length), pages };
}

export async function benchSite() {
  const root = mkdtempSync(join(tmpdir(), 'statedef-bench-'));
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--enable-unsafe-swiftshader'] });
  try {
    const [two, four, forty] = [2, 4, 40].map((fighters) => projectOf(root, fighters));
    const [few, many] = [await beforeTheTitle(browser, two), await beforeTheTitle(browser, forty)];
    const size = ({ plain, gzipped }) => `${kilobytes(gzipped)} gzipped, ${kilobytes(plain)} plain`;
    const [small, large] = [four, forty].map(secondsToCheck);
    return [
      row('Fetched before the title, 2 fighters', size(few)),
      row('Fetched before the title, 40 fighters', size(many)),
      row(
        'Pages of art among it, 40 fighters',
        String(many.pages),
        `≤ ${few.pages}, as for 2`,
        many.pages <= few.pages,
      ),
      row('`check`, 4 fighters', `${small.toFixed(2)} s`),
      row(
        '`check`, 40 fighters',
        `${large.toFixed(2)} s = ${(large / small).toFixed(1)} ×`,
        '≤ 10 ×',
        large <= 10 * small,
      ),
    ];
  } finally {
    await browser.close();
    rmSync(root, { recursive: true, force: true });
  }
}
