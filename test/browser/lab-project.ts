import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { PNG } from 'pngjs';
import { expect } from 'vitest';

export const MOVES = 'characters/boxer/moves.ts';
export const SHEET = 'characters/boxer/sheet.json';
export const PAGE = 'characters/boxer/page.png';
export const STAGE = 'stages/ring/index.ts';

export const moves = ({ damage = 30, name = 'Jab' } = {}) => `
import { attack, Base, defineModule, defineState, onAnimationEnd } from 'statedef';
const jab = defineState({
  id: 1100, name: ${JSON.stringify(name)}, type: 'attack', components: { control: false, animation: 'jab' },
  addons: [attack({ damage: ${damage} }), onAnimationEnd(Base.idle)],
});
export const moves = defineModule({ name: 'moves', states: [jab], commands: [{ input: 'LP', to: jab }] });`;

export const index = (name = 'Boxer') => `
import { defineCharacter } from 'statedef';
import { moves } from './moves.js';
import sheet from './sheet.json' with { type: 'json' };
export default defineCharacter({
  name: ${JSON.stringify(name)}, animations: sheet.animations, modules: [moves],
  art: { sheet, pages: [new URL('./page.png', import.meta.url).href] },
});`;

export function sheet(before = 3) {
  const body = { sprite: 'body', hurt: [[-15, 0, 15, 80]] };
  const jab = [
    { ticks: before, ...body },
    { ticks: 2, ...body, hit: [[15, 20, 55, 70]] },
    { ticks: 7, ...body },
  ];
  return JSON.stringify({
    version: 1,
    pages: ['page.png'],
    sprites: { body: { page: 0, x: 0, y: 0, width: 30, height: 80, anchorX: 15, anchorY: 80 } },
    animations: { idle: { frames: [{ ticks: 1, ...body }], loop: true }, jab: { frames: jab } },
  });
}

export function picture(color) {
  const png = new PNG({ width: 30, height: 80 });
  png.data.fill(Buffer.from([...color, 255]));
  return PNG.sync.write(png);
}

export const stage = (width = 600) => `
import { defineStage } from 'statedef';
export default defineStage({ name: 'Ring', width: ${width} });`;

/** An author's project in a temporary folder. */
export function createProject() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'statedef lab ')));
  const write = (file, content) => {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), content);
  };
  write('package.json', '{ "type": "module" }');
  write('characters/boxer/index.ts', index());
  write(MOVES, moves());
  write(SHEET, sheet());
  write(PAGE, picture([255, 0, 255]));
  write(STAGE, stage());
  return { root, write, remove: (file = '') => rmSync(join(root, file), { recursive: true, force: true }) };
}

/** The lab in a new tab, paused. */
export async function visitLab(browser, url) {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, permissions });
  page.setDefaultTimeout(90_000);
  const seen = { loads: 0, errors: [] };
  page.on('load', () => seen.loads++);
  page.on('pageerror', (error) => seen.errors.push(error.message));
  await page.goto(url);
  await page.waitForSelector('canvas');
  // A paused lab draws nothing, and WebGL in software is slow.
  await page.keyboard.press('Space');
  const fact = (name) => page.locator(`[data-fact="${name}"]`).textContent();
  const soon = (read) => expect.poll(read, { timeout: 60_000 });
  const shows = (name, value) => soon(() => fact(name)).toBe(String(value));
  const seek = async (tick) => {
    await page.getByRole('slider').fill(String(tick));
    await shows('tick', tick);
  };
  return {
    ...{ page, seen, fact, soon, shows, seek },
    errors: async () => (await page.getByRole('alert').allTextContents()).join(''),
    /** Performs the first move of the list, and stops at a tick. */
    async jab(tick = 20) {
      await page.getByRole('button', { name: 'Moves' }).click();
      await page.locator('.moves th button').first().click();
      await soon(() => page.getByRole('status').textContent()).toContain('LP');
      await seek(tick);
    },
  };
}
