import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findChromium, launchChromium } from '../browser/chromium.js';
import { startStatedef, write } from '../harness/shell.js';
import { copyRook, inCheckout } from './checkout.js';
import { row } from './measure.js';

const RUNS = 15;
const DRAG = "From a drag's release to the replayed fight, for ten seconds of Rook";
const DRAG_MILLISECONDS = 100;
/** The most that a save among 40 fighters may take, as a multiple of one among 4. */
const GROWTH = 1.5;

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

/** Copies of Rook under a game that lists them all. */
function projectOf(fighters) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'statedef-lab-')));
  const names = Array.from({ length: fighters }, (_, i) => `rook${String(i).padStart(2, '0')}`);
  for (const name of names) copyRook(join(root, 'characters', name), `name: '${name}'`);
  const imports = names.map((name) => `import ${name} from './characters/${name}/index.js';`);
  const game = `export default defineGame({ title: 'Many', characters: [${names}], modules: [quickRise()] });`;
  const head = ["import { defineGame } from 'statedef';", "import { quickRise } from 'statedef/mechanics';"];
  write(join(root, 'game.ts'), [...head, ...imports, game].join('\n'));
  write(join(root, 'package.json'), '{ "type": "module" }');
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(inCheckout('.'), join(root, 'node_modules/statedef'), 'junction');
  return root;
}

/** Runs in the page. `shown` gives the time at which the next new outcome of the fight has been drawn. */
const WATCH_FIGHT = `
  addEventListener('pointerup', ({ timeStamp }) => Object.assign(window, { released: timeStamp }), true);
  window.expectChange = (selector) => {
    const read = () => document.querySelector(selector).outerHTML;
    const before = read();
    window.shown = new Promise((done, fail) => {
      setTimeout(fail, 60_000, new Error(selector + ' stayed at ' + before));
      // The page and the fight are drawn in one callback, and this runs after it.
      const observer = new MutationObserver(() => {
        if (read() === before) return;
        done(performance.now());
        observer.disconnect();
      });
      observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
    });
  };
  undefined`;

/** Does some work in a lab, served by the built command, that holds ten seconds of jabs. */
async function inLab(browser, fighters, work) {
  const root = projectOf(fighters);
  const server = await startStatedef(root, 'lab', '--port', '0');
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  page.setDefaultTimeout(300_000);
  try {
    await page.goto(server.url);
    await page.getByRole('button', { name: 'Moves' }).click();
    await page.getByLabel('Perform').fill(`6*45 ${'LP 5*20 6*16 '.repeat(15)}`);
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Inspector' }).click();
    await page.getByRole('slider').fill('600');
    await page.evaluate(WATCH_FIGHT);
    return await work(page, root);
  } finally {
    await page.close();
    await server.close();
    rmSync(root, { recursive: true, force: true });
  }
}

/** Drags the jab's first hit box over the opponent's head and back, so that every release moves the hits in time. */
async function timeDrags(page) {
  await page.getByRole('button', { name: 'Editor' }).click();
  await page.locator('[data-clip="rook00/standLP"]').click();
  await page.locator('.frames .active .cell').first().click();
  for (let i = 0; i < 2; i++) await page.getByRole('button', { name: 'Zoom out' }).click();
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    await page.waitForTimeout(1000);
    const { x, y, width, height } = await page.locator('[data-shape="hit 0"]').boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + height / 2 + (run % 2 ? 100 : -100), { steps: 3 });
    await page.waitForTimeout(200);
    await page.evaluate("expectChange('.scrubber .hit')");
    await page.mouse.up();
    times.push(await page.evaluate('shown.then((time) => time - released)'));
  }
  return median(times);
}

/** Changes the jab's damage. Gives the time until that shows, and the folders whose modules were loaded again. */
async function timeSaves(page, root) {
  const file = join(root, 'characters/rook00/standing.ts');
  const source = readFileSync(file, 'utf8');
  const [times, loaded] = [[], new Set()];
  await page.waitForTimeout(1000);
  page.on('request', (request) => loaded.add(new URL(request.url()).pathname.split('/').slice(0, 3).join('/')));
  for (let run = 0; run < RUNS; run++) {
    await page.waitForTimeout(500);
    await page.evaluate("expectChange('.row:last-child .health')");
    const start = performance.now();
    write(file, source.replace('damage: 30', `damage: ${run + 1}`));
    await page.evaluate('shown');
    times.push(performance.now() - start);
  }
  return { milliseconds: median(times), loaded: [...loaded] };
}

export async function benchLabSaves() {
  const target = `under ${DRAG_MILLISECONDS} ms`;
  if (!findChromium()) return [row(DRAG, 'not measured: no Chromium', target, false)];
  const browser = await launchChromium();
  try {
    const [few, drag] = await inLab(browser, 4, async (page, root) => [
      await timeSaves(page, root),
      await timeDrags(page),
    ]);
    const many = await inLab(browser, 40, timeSaves);
    const isOwn = many.loaded.join() === '/characters/rook00';
    return [
      row(DRAG, `${drag.toFixed(0)} ms (median)`, target, drag < DRAG_MILLISECONDS),
      row(
        'From a save to the replayed fight, among 4 and 40 fighters',
        `${few.milliseconds.toFixed(0)} and ${many.milliseconds.toFixed(0)} ms; loads ${many.loaded.join(', ')}`,
        `at most ${GROWTH} times as long, and only that character`,
        isOwn && many.milliseconds <= few.milliseconds * GROWTH,
      ),
    ];
  } finally {
    await browser.close();
  }
}
