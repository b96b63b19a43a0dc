import { findChromium, launchChromium } from '../browser/chromium.js';
import { serveViews } from '../browser/view-server.js';

const WORK = "A view's heap, pages and audio after 3 and after 20 matches, each between two new fighters";
const TARGET = 'flat (under 2 MiB more)';
const FLAGS = ['--js-flags=--expose-gc', '--enable-precise-memory-info', '--autoplay-policy=no-user-gesture-required'];

export async function benchViewMemory() {
  if (!findChromium()) return [{ work: WORK, measured: 'not measured: no Chromium', target: TARGET, met: false }];
  const [server, browser] = await Promise.all([serveViews(), launchChromium(FLAGS)]);
  try {
    const page = await server.open(browser);
    const bytes = await page.evaluate(
      "import('/test/bench/view-memory-page.ts').then((page) => page.bytesAfterMatches())",
    );
    const [early, late] = [bytes[2], bytes[19]].map((count) => count / 2 ** 20);
    const measured = `${early.toFixed(1)} and ${late.toFixed(1)} MiB`;
    return [{ work: WORK, measured, target: TARGET, met: late - early < 2 }];
  } finally {
    await browser.close();
    await server.close();
  }
}
