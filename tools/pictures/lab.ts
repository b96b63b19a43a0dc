import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { PACKAGE } from '../../src/lab/server/layout.js';
import { serveLab } from '../../src/lab/server/serve-lab.js';
import { findChromium } from '../../test/browser/find-chromium.js';
import { smallPng } from './small-png.js';

const COMBO = '6*44 MP until:contact 214LP until:contact 214LP until:contact 214LP';

const press = (page: Page, name: string): Promise<void> => page.getByRole('button', { name, exact: true }).click();

async function save(page: Page, name: string): Promise<void> {
  const picture = smallPng(await page.screenshot());
  writeFileSync(`${PACKAGE}/docs/images/${name}.png`, picture);
  console.log(`docs/images/${name}.png: ${Math.round(picture.length / 1000)} KB`);
}

/** Pauses a tick after one of the combo's hits, counted from 0. */
async function goToHit(page: Page, hit: number): Promise<void> {
  const marks = (await page.locator('.scrubber .hit').getAttribute('d')) ?? '';
  const tick = String(Number(marks.match(/(?<=M)\d+/g)?.[hit]) + 1);
  await page.getByRole('slider').fill(tick);
  await page.locator('[data-fact=tick]', { hasText: new RegExp(`^${tick}$`) }).waitFor();
  await page.getByRole('slider').blur();
}

async function showLab(page: Page): Promise<void> {
  await press(page, 'Moves');
  await page.getByLabel('Perform').fill(COMBO);
  await page.keyboard.press('Enter');
  await press(page, 'Inspector');
  await page.waitForLoadState('networkidle');
  await goToHit(page, 3);
}

/** The first move with one more tick of startup, and its hit box selected. */
async function showEditor(page: Page): Promise<void> {
  await goToHit(page, 0);
  await press(page, 'Editor');
  await page.locator('.outcome table').waitFor();
  await press(page, 'Lengthen frame 0');
  await page.locator('.outcome .changed').first().waitFor();
  await goToHit(page, 0);
  await press(page, 'hit 0');
  await page.locator('.shape.chosen').waitFor();
}

// The editor saves, so it gets a copy of the roster.
const project = mkdtempSync(join(tmpdir(), 'statedef-pictures-'));
for (const folder of ['characters', 'stages'])
  cpSync(join(PACKAGE, folder), join(project, folder), { recursive: true });
const server = await serveLab({ project, port: 0 });
const browser = await chromium.launch({ executablePath: findChromium(), args: ['--enable-unsafe-swiftshader'] });
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  page.setDefaultTimeout(120_000);
  await page.goto(server.url);
  await showLab(page);
  await save(page, 'lab');
  await showEditor(page);
  await save(page, 'editor');
} finally {
  await browser.close();
  await server.close();
  rmSync(project, { recursive: true, force: true });
}
