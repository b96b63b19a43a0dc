import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { PACKAGE_ALIASES } from '../../src/lab/server/layout.js';
import { serveGame } from '../../src/server/index.js';
import { describeInBrowser } from '../browser/chromium.js';
import { useSite } from '../browser/use-site.js';
import { scratchFolder } from '../harness/once.js';

const rms = (samples) => Math.sqrt(samples.reduce((sum, one) => sum + one * one, 0) / samples.length);

async function servePage() {
  const folder = scratchFolder('sound');
  const root = join(import.meta.dirname, 'sound');
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    resolve: { alias: PACKAGE_ALIASES },
    build: { outDir: folder },
  });
  return serveGame({ folder, port: 0 });
}

describeInBrowser('sound, rendered offline', () => {
  const { open, url } = useSite(servePage);

  /** Calls functions of render.ts in turn on a new page, and gives what the last returns. */
  async function render(...calls) {
    const page = await (await open({})).newPage();
    await page.goto(url());
    await page.waitForFunction(() => 'render' in window);
    const result = await page.evaluate(
      (list) => list.map(([name, ...options]) => window.render[name](...options)).at(-1),
      calls,
    );
    await page.close();
    return result;
  }

  test.for([
    ['the loudest moment of a fight', ['peakOfFight']],
    ['a heavy hit that knocks out', ['peakOfSounds', ['heavyHit', 'ko']]],
    ['a double knockout in a team fight', ['peakOfSounds', ['heavyHit', 'heavyHit', 'ko', 'ko', 'super']]],
  ])('%s would clip, and leaves the limiter loud but whole', async ([name, call], { annotate }) => {
    const [given, heard] = [await render(['bypassLimiter'], call), await render(call)];
    await annotate(`${name}: ${given.toFixed(2)} in, ${heard.toFixed(2)} out`);
    expect(given).toBeGreaterThan(1);
    expect(heard).toBeLessThan(1);
    expect(heard).toBeGreaterThan(0.7);
  });

  // The files run on past their loops, so they hold what should be heard after the seam.
  test.for(['title', 'dojo', 'harbor'])(
    'the %s music goes over its seam as if it played on',
    async (name, { annotate }) => {
      const music = (await render(['music']))[name];
      const afterSeam = (changes) =>
        render(['renderMusic', { ...music, ...changes }, music.loopEnd, music.loopEnd + 0.1]);
      const playedOn = await afterSeam({ loopEnd: music.loopEnd + 1 });
      const errorOf = (samples) => 20 * Math.log10(rms(samples.map((one, i) => one - playedOn[i])) / rms(playedOn));
      const [declared, misplaced] = [
        errorOf(await afterSeam({})),
        errorOf(await afterSeam({ loopStart: music.loopStart + 0.005 })),
      ];
      await annotate(`${name}: ${declared.toFixed(1)} dB, and ${misplaced.toFixed(1)} dB with the loop 5 ms out`);
      expect(rms(playedOn)).toBeGreaterThan(0.005);
      // What is left is the MP3's own noise, which differs from place to place.
      expect(declared).toBeLessThan(-10);
      expect(misplaced).toBeGreaterThan(-10);
    },
  );
});
