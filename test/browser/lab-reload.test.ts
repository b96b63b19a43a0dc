import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PNG } from 'pngjs';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { serveLab } from '../../src/lab/server/serve-lab.js';
import { describeInBrowser, launchChromium } from './chromium.js';
import {
  createProject,
  index,
  MOVES,
  moves,
  PAGE,
  picture,
  SHEET,
  STAGE,
  sheet,
  stage,
  visitLab,
} from './lab-project.js';

describeInBrowser('saving a file', () => {
  const it = {};
  beforeAll(async () => {
    it.browser = await launchChromium();
  });
  afterAll(() => it.browser.close());
  beforeEach(async () => {
    it.project = createProject();
    it.server = await serveLab({ project: it.project.root, port: 0 });
    it.lab = await visitLab(it.browser, it.server.url);
    await it.lab.jab(20);
  });
  afterEach(async () => {
    await it.lab?.page.close();
    await it.server.close();
    it.project.remove();
  });

  test('changes the same tick without a page load, for a state, a sheet, a stage and a picture', async () => {
    const { lab, project } = it;
    const full = 1000;
    await lab.shows('health 2', full - 30);
    project.write(MOVES, moves({ damage: 125 }));
    await lab.shows('health 2', full - 125);
    expect(await lab.page.locator('.changed').allTextContents()).toEqual(['125']);

    project.write(SHEET, sheet(25));
    await lab.shows('health 2', full);
    project.write(STAGE, stage(700));
    await lab.soon(() => lab.page.getByRole('status').textContent()).toContain('Reloaded Ring');

    const hasGreen = async () =>
      PNG.sync.read(await lab.page.locator('canvas').screenshot()).data.includes(Buffer.from([0, 255, 0, 255]));
    await lab.page.getByLabel('Hurt').uncheck();
    expect(await hasGreen()).toBe(false);
    project.write(PAGE, picture([0, 255, 0]));
    await lab.soon(hasGreen).toBe(true);

    expect([await lab.fact('tick'), lab.seen]).toEqual(['20', { loads: 1, errors: [] }]);
  });

  test('ends on the later of two quick saves, as when a formatter follows an editor', async () => {
    const { lab, project } = it;
    const file = join(project.root, MOVES);
    const ways = {
      inPlace: (text) => writeFileSync(file, text),
      overTheOld(text) {
        writeFileSync(`${file}.tmp`, text);
        renameSync(`${file}.tmp`, file);
      },
      afterABackup(text) {
        renameSync(file, `${file}~`);
        writeFileSync(file, text);
        rmSync(`${file}~`);
      },
    };
    let damage = 100;
    for (const save of Object.values(ways)) {
      for (const gap of [0, 3, 20, 35, 40, 45, 50, 55, 60, 70]) {
        save(moves({ damage: 1 }));
        await sleep(gap);
        save(moves({ damage: ++damage }));
        await lab.shows('health 2', 1000 - damage);
      }
    }
  });

  test('loses no recording to a broken edit of any kind', async () => {
    const { lab, project } = it;
    const state = () => Promise.all(['tick', 'length', 'checksum'].map(lab.fact));
    const before = await state();
    const breakages = [
      [`${moves()} const = ;`, /moves\.ts:7/],
      [moves({ damage: -5 }), /state 1100 \(Jab\).*damage/],
      [moves({ damage: 'missing' }), /moves\.ts: missing is not defined/],
      [`import './absent.js';${moves()}`, /absent\.js/],
    ];
    for (const [source, message] of breakages) {
      project.write(MOVES, source);
      await lab.soon(lab.errors).toMatch(message);
      expect(await state()).toEqual(before);
    }
    project.write('characters/boxer/absent.ts', '');
    await lab.soon(lab.errors).toBe('');
    project.write(SHEET, '{ "version": ');
    await lab.soon(lab.errors).toContain('sheet.json');
    project.write(SHEET, sheet());
    await lab.soon(lab.errors).toBe('');
    project.remove(MOVES);
    await lab.soon(lab.errors).toContain('moves');
    project.write(MOVES, moves());
    await lab.soon(lab.errors).toBe('');
    expect([await state(), lab.seen]).toEqual([before, { loads: 1, errors: [] }]);

    project.write(MOVES, breakages[0][0]);
    await lab.soon(lab.errors).toContain('moves.ts');
    await lab.page.reload();
    await lab.soon(lab.errors).toContain('moves.ts');
    project.write(MOVES, moves());
    await lab.soon(state).toEqual(before);
  });

  test('swaps live on request, finds new characters, and shows names as text', async () => {
    const { lab, project } = it;
    const markup = '<img src=x onerror="throw 1">';
    await lab.page.getByLabel('On save').selectOption('Swap in live');
    project.write(MOVES, moves({ damage: 125, name: markup }));
    await lab.soon(() => lab.page.locator('.moves th button').textContent()).toBe(markup);
    await lab.shows('health 2', 970);
    project.write('characters/next/index.ts', index(markup).replaceAll('./', '../boxer/'));
    await lab.soon(() => lab.page.getByLabel('P2').locator('option').allTextContents()).toContain(markup);
    for (const panel of ['Inspector', 'Graph']) {
      await lab.page.getByRole('button', { name: panel }).click();
      await lab.soon(() => lab.page.getByRole('region', { name: panel }).textContent()).toContain('<img src');
    }
    expect([await lab.page.locator('img').count(), lab.seen]).toEqual([0, { loads: 1, errors: [] }]);
  });
});
