import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { describeInBrowser, launchChromium } from '../browser/chromium.js';
import { findProgram } from '../browser/find-chromium.js';
import { run } from '../fixtures/replay-v1.run.js';
import { scratchFolder } from '../harness/once.js';

const root = resolve(import.meta.dirname, '../..');
const text = readFileSync(join(root, 'test/fixtures/replay-v1.replay'), 'utf8');
const inNode = run(text);
const call = `JSON.stringify(pinned.run(${JSON.stringify(text)}))`;
let bundle = '';

beforeAll(async () => {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    resolve: { alias: { statedef: join(root, 'src/index.ts') } },
    build: {
      write: false,
      lib: { entry: join(root, 'test/fixtures/replay-v1.run.ts'), formats: ['iife'], name: 'pinned' },
    },
  });
  bundle = output[0].code;
});

test('the replay of version 1 opens, and every checkpoint agrees', () => {
  expect(inNode.divergence).toBeNull();
  expect(new Set(inNode.checksums).size).toBe(3600);
});

describeInBrowser('Chromium', () => {
  test('gives the checksums of Node on every tick', async () => {
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.addScriptTag({ content: bundle });
    expect(JSON.parse(await page.evaluate(call))).toEqual(inNode);
  });
});

/** Debian names SpiderMonkey's shell by its version. */
const SHELLS = { JavaScriptCore: ['jsc'], SpiderMonkey: ['js140', 'js128', 'js115', 'js102'] };

/** The shell of Debian 12 is older than ES2023. None of these computes anything. */
const NEWER_ARRAY_METHODS = `
  for (const [name, value] of Object.entries({
    findLastIndex(test) { let i = this.length; while (i-- > 0 && !test(this[i], i, this)); return i; },
    findLast(test) { return this[this.findLastIndex(test)]; },
    toReversed() { return [...this].reverse(); },
    toSorted(compare) { return [...this].sort(compare); },
    with(index, value) { return Object.assign([...this], { [index]: value }); },
  })) if (![][name]) Object.defineProperty(Array.prototype, name, { value });`;

for (const [engine, names] of Object.entries(SHELLS)) {
  const shell = findProgram(names);
  test.runIf(shell || process.env.CI)(`${engine} gives the checksums of Node on every tick`, () => {
    expect(shell, `CI must have one of ${names.join(', ')}`).toBeDefined();
    const script = join(scratchFolder(), 'run.js');
    writeFileSync(script, `${NEWER_ARRAY_METHODS}\n${bundle}\nprint(${call});`);
    expect(JSON.parse(execFileSync(shell, [script], { encoding: 'utf8' }))).toEqual(inNode);
  });
}
