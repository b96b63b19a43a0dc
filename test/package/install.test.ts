import { readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { findChromium, launchChromium } from '../browser/chromium.js';
import { scratchFolder } from '../harness/once.js';
import { release } from '../harness/package.js';
import { run, startStatedef, write } from '../harness/shell.js';
import { blocksOf, PAGES } from './markdown.js';

const MINUTES = 60_000;
const tool = (name) => resolve('node_modules/.bin', name);
let made = {};

beforeAll(async () => {
  made = await release();
}, 10 * MINUTES);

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

describe.each(['the packed file', 'a git URL'])(
  'installed from %s in an empty folder',
  { timeout: 15 * MINUTES },
  (source) => {
    const packed = source === 'the packed file';
    let project = '';

    test('the tutorial works as it is written: new, its tests, check, frames and combos', async () => {
      project = scratchFolder(packed ? 'packed' : 'cloned');
      const location = packed ? made.tarball : `git+${pathToFileURL(made.repository)}`;
      const outputs = new Map();
      for (const { language, code, runs, file } of blocksOf('docs/tutorial.md')) {
        if (file) write(join(project, file), code);
        for (const line of language === 'sh' && runs ? code.trim().split('\n') : []) {
          outputs.set(
            line,
            await run(project, ...line.split(' ').map((word) => (word === 'STATEDEF' ? location : word))),
          );
        }
      }
      expect(outputs.get('npx vitest run')).toMatch(/Tests +6 passed/);
      expect(outputs.get('npx statedef frames kai')).toMatch(/Uppercut +\| 623P +\| 4 /);
    });

    test.skipIf(!findChromium())('the lab opens on the project, and takes a saved edit without a page load', () =>
      visit(project, ['lab', '--port', '0', '--no-open'], async (page) => {
        const health = expect.poll(() => page.locator('[data-fact="health 1"]').textContent(), { timeout: MINUTES });
        await health.toBe('1000');
        await page.evaluate(() => Object.assign(window, { stayed: true }));
        const file = join(project, 'characters/kai/index.ts');
        const original = readFileSync(file, 'utf8');
        write(file, original.replace("name: 'Kai',", "name: 'Kai', health: 4321,"));
        await health.toBe('4321');
        write(file, original);
        expect(await page.evaluate(() => 'stayed' in window)).toBe(true);
      }),
    );

    test.runIf(packed && findChromium())('serve opens the bundled game', () =>
      visit(project, ['serve', '--port', '0'], (page) => page.locator('canvas').first().waitFor({ timeout: MINUTES })),
    );

    test.runIf(packed)("the docs' code compiles against the package's types, and runs", async () => {
      const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
      const needed = Object.entries(devDependencies).filter(
        ([name]) => name.startsWith('@pixi/') || name === '@types/node',
      );
      await run(project, 'npm', 'install', '--save-dev', ...needed.map(([name, range]) => `${name}@${range}`));
      const blocks = PAGES.filter((page) => page !== 'docs/tutorial.md').flatMap((page) =>
        blocksOf(page)
          .filter(({ language }) => language === 'ts')
          .map((block) => ({ ...block, name: `${basename(page, '.md')}-${block.line}` })),
      );
      for (const { name, code, runs } of blocks) {
        const isTest = runs && code.includes("from 'vitest'");
        write(join(project, 'docs', isTest ? `${name}.test.ts` : `${name}.ts`), code);
        if (runs && !isTest)
          write(
            join(project, 'docs', `${name}.test.ts`),
            `import { test } from 'vitest';\ntest('runs', () => import('./${name}.js'));\n`,
          );
      }
      write(join(project, 'typing.ts'), readFileSync('test/package/typing.ts'));
      const compilerOptions = {
        strict: true,
        noEmit: true,
        target: 'ES2022',
        module: 'NodeNext',
        skipLibCheck: true,
        types: ['node'],
      };
      write(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
      await run(project, tool('tsc'));
      const count = blocks.filter(({ runs }) => runs).length;
      expect(await run(project, 'npx', 'vitest', 'run', 'docs', '--no-isolate', '--testTimeout=60000')).toMatch(
        new RegExp(`Test Files +${count} passed`),
      );
    });
  },
);
