import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { launchChromium } from '../browser/chromium.js';
import { hostSite } from '../site/host.js';
import { beep } from '../site/knight.js';
import { copyRook, inCheckout } from './checkout.js';
import { row } from './measure.js';

const statedef = (cwd, ...args) => execFileSync(process.execPath, [inCheckout('dist/cli.js'), ...args], { cwd });
const kilobytes = (bytes) => `${Math.round(bytes / 1000).toLocaleString('en-US')} KB`;

/** A game whose fighters are copies of Rook, each with its own name, page and sound. */
function projectOf(root, fighters) {
  const project = join(root, String(fighters));
  for (let i = 0; i < fighters; i++) {
    const folder = join(project, `characters/fighter-${i}`);
    copyRook(folder, `name: 'Fighter ${i}', sounds: { jump: new URL('./voice.wav', import.meta.url).href }`);
    writeFileSync(join(folder, 'voice.wav'), beep(1 + i));
    // The bundler would merge equal files. A decoder ignores what follows the image.
    appendFileSync(join(folder, 'page-0.png'), String(i));
  }
  statedef(project, 'init', '--title', 'Bench');
  return project;
}

/** What a browser has fetched once the title is up and the network has gone quiet. */
async function beforeTheTitle(browser, project) {
  statedef(project, 'build', '--zip');
  const files = unzipSync(readFileSync(join(project, 'dist.zip')));
  const host = await hostSite(files);
  const page = await browser.newPage({ viewport: { width: 480, height: 270 } });
  await page.goto(host.url);
  await page.waitForFunction(() => window.game?.services.display.ready);
  // The fight behind the title would go on to other fighters.
  await page.evaluate(() => loop.stop());
  await page.waitForLoadState('networkidle');
  await page.close();
  host.close();
  const fetched = [...new Set(host.served)];
  const isMedia = (path) => /\.(png|wav)$/.test(path);
  const [media, code] = [fetched.filter(isMedia), fetched.filter((path) => !isMedia(path))];
  const sum = (paths, pack = (bytes) => bytes) => paths.reduce((total, path) => total + pack(files[path]).length, 0);
  return { plain: sum(code), gzipped: sum(code, gzipSync), files: media.length, media: sum(media) };
}

export async function benchSite() {
  const root = mkdtempSync(join(tmpdir(), 'statedef-bench-'));
  const browser = await launchChromium();
  try {
    const [two, forty] = [2, 40].map((fighters) => projectOf(root, fighters));
    const [few, many] = [await beforeTheTitle(browser, two), await beforeTheTitle(browser, forty)];
    const size = ({ plain, gzipped }) => `${kilobytes(gzipped)} gzipped, ${kilobytes(plain)} plain`;
    const media = (fetched) => `${fetched.files} files, ${kilobytes(fetched.media)}`;
    return [
      row('Code and data before the title, 2 fighters', size(few)),
      row('Code and data before the title, 40 fighters', size(many)),
      row('Pages and sounds for the fight behind the title, 2 fighters', media(few)),
      row('The same, 40 fighters', media(many), `≤ ${few.files} files`, many.files <= few.files),
    ];
  } finally {
    await browser.close();
    rmSync(root, { recursive: true, force: true });
  }
}
