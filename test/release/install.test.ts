import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { findChromium, launchChromium } from '../browser/chromium.js';
import { scratchFolder } from '../harness/once.js';
import { installedProject, pinned, release } from '../harness/package.js';
import { run, startStatedef, write } from '../harness/shell.js';

const MINUTE = 60_000;

/** Starts a command that serves a page, and opens the address that it prints. */
async function visit(project, args, look) {
  const [server, browser] = await Promise.all([startStatedef(project, ...args), launchChromium()]);
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(server.url);
    await look(page);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
    await server.close();
  }
}

async function installFromGit() {
  const project = scratchFolder('cloned');
  write(join(project, 'package.json'), '{ "type": "module" }');
  const address = `git+${pathToFileURL((await release()).repository)}`;
  await run(project, 'npm', 'install', address, ...pinned('pixi.js', 'vitest'));
  return project;
}

describe.each([
  ['the packed file', installedProject],
  ['a git URL', installFromGit],
])('installed from %s in an empty folder', (_, install) => {
  let project = '';
  beforeAll(async () => {
    project = await install();
    await run(project, 'npx', 'statedef', 'new', 'kai');
  });

  test('a new fighter passes its tests and the check, and has frame data', async () => {
    expect(await run(project, 'npx', 'vitest', 'run')).toMatch(/Tests +\d+ passed \(/);
    await run(project, 'npx', 'statedef', 'check');
    expect(await run(project, 'npx', 'statedef', 'frames', 'kai')).toContain('Jab');
  });

  test.skipIf(!findChromium())('the lab opens on the project, and takes a saved edit without a page load', () =>
    visit(project, ['lab', '--port', '0', '--no-open'], async (page) => {
      const health = expect.poll(() => page.locator('[data-fact="health 1"]').textContent(), { timeout: MINUTE });
      await health.toBe('1000');
      await page.evaluate(() => Object.assign(window, { stayed: true }));
      const file = join(project, 'characters/kai/index.ts');
      write(file, readFileSync(file, 'utf8').replace("name: 'Kai',", "name: 'Kai', health: 4321,"));
      await health.toBe('4321');
      expect(await page.evaluate(() => 'stayed' in window)).toBe(true);
    }),
  );
});

test.skipIf(!findChromium())('serve opens the bundled game', async () =>
  visit(await installedProject(), ['serve', '--port', '0'], (page) =>
    page.locator('canvas').first().waitFor({ timeout: MINUTE }),
  ),
);
