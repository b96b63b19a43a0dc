import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { PNG } from 'pngjs';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { serveGame } from '../../src/server/index.js';
import { findChromium, launchChromium } from '../browser/chromium.js';
import { scratchFolder } from '../harness/once.js';
import { release } from '../harness/package.js';
import { run, write } from '../harness/shell.js';

/** The oldest that the peer range admits. The view's own tests draw with the newest. */
const PIXI_7 = '7.0.0';
let project = '';

beforeAll(async () => {
  project = scratchFolder('peers');
  write(join(project, 'package.json'), '{ "type": "module" }');
  await run(project, 'npm', 'install', (await release()).tarball);
});

test('headless use needs neither Pixi nor Vitest', async () => {
  expect(['pixi.js', '@pixi', 'vitest'].filter((name) => existsSync(join(project, 'node_modules', name)))).toEqual([]);
  const program = `
    import { createMatch, Input } from 'statedef';
    import { dojo, rook } from 'statedef/roster';
    import 'statedef/net';
    const match = createMatch({ stage: dojo, teams: [[rook], [rook]] });
    match.step([Input.LP]);
    console.log(match.fighters[0].type);`;
  expect(await run(project, process.execPath, '--input-type=module', '--eval', program)).toBe('attack\n');
  await run(project, 'npx', 'statedef', 'new', 'hero');
  expect(await run(project, 'npx', 'statedef', 'frames', 'hero')).toContain('Jab');
});

/** Between which columns a picture has this colour, and how much of it. */
function areaOf({ width, data }, color) {
  const places = [...Array(data.length / 4).keys()].filter((i) => data.readUIntBE(i * 4, 3) === color);
  const columns = places.map((i) => i % width);
  return { left: Math.min(...columns), right: Math.max(...columns) + 1, pixels: places.length };
}

describe('beside pixi.js 7 and Vitest 5', () => {
  beforeAll(() => run(project, 'npm', 'install', '--save-exact', `pixi.js@${PIXI_7}`, 'vitest@5', '@types/node@22'));

  test.skipIf(!findChromium())("statedef/pixi7 draws with the project's own Pixi", async () => {
    write(join(project, 'index.html'), '<script type="module" src="./page.js"></script>');
    write(join(project, 'page.js'), readFileSync('test/package/pixi7-page.js'));
    await run(project, 'npx', 'vite', 'build');
    const [server, browser] = await Promise.all([
      serveGame({ folder: join(project, 'dist'), port: 0 }),
      launchChromium(),
    ]);
    onTestFinished(() => Promise.all([browser.close(), server.close()]));
    const page = await browser.newPage();
    await page.goto(server.url);
    const { png, ...facts } = await page.evaluate(() => draw());
    expect(facts).toEqual({ version: PIXI_7, errors: [], sameCopy: true });
    const picture = PNG.sync.read(Buffer.from(png.split(',')[1], 'base64'));
    // The stage fills the picture, so its x of 0 is column 240.
    expect([areaOf(picture, 0xff0000), areaOf(picture, 0x00ff00)]).toEqual([
      { left: 125, right: 155, pixels: 30 * 80 },
      { left: 285, right: 315, pixels: 30 * 80 },
    ]);
  });

  test("the matchers' types hold beside the project's own matchers", async () => {
    write(join(project, 'matchers.ts'), readFileSync('test/package/typing-matchers.ts'));
    write(
      join(project, 'own.ts'),
      "import 'vitest';\ndeclare module 'vitest' { interface Matchers<R, T> { toBeLike(other: T): R } }",
    );
    const compilerOptions = { strict: true, noEmit: true, target: 'ESNext', module: 'NodeNext', types: ['node'] };
    write(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['matchers.ts', 'own.ts'] }));
    expect(await run(project, resolve('node_modules/.bin/tsc'))).toBe('');
  });
});
