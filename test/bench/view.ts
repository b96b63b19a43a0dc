import { findChromium, launchChromium } from '../browser/chromium.js';
import { serveViews } from '../browser/view-server.js';

const WORK = 'Update the view of a 2v2, with HUD and effects';
const TARGET = 'under 1 ms a frame';

/** Runs in the page: the mean milliseconds of `sceneOf`, `play` and `draw`, in the median of nine stretches. */
const MEASURE = `(async () => {
  const { brawl, sceneOf } = await import('/test/browser/view-brawl.ts');
  const { view, renderer } = await mount(8);
  const { match, step } = brawl('Harbor');
  await view.load(match.art);
  const stretches = [];
  for (let stretch = 0; stretch < 10; stretch++) {
    let total = 0;
    for (let tick = 0; tick < 600; tick++) {
      step();
      const start = performance.now();
      view.play(match.events);
      view.draw(sceneOf(match));
      total += performance.now() - start;
      // Pixi marks what changed until the next render, so without renders the updates would be too cheap.
      renderer.render(view.container);
      if (tick % 20 === 0) renderer.gl.finish();
    }
    stretches.push(total / 600);
  }
  return stretches.slice(1).sort((a, b) => a - b)[4];
})()`;

export async function benchView() {
  if (!findChromium()) return [{ work: WORK, measured: 'not measured: no Chromium', target: TARGET, met: false }];
  const [server, browser] = await Promise.all([serveViews(), launchChromium()]);
  try {
    const page = await server.open(browser);
    // Rendering in software is slow and is not what is measured.
    await page.evaluate('mount(8).then(({ renderer }) => renderer.resize(16, 9))');
    const milliseconds = await page.evaluate(MEASURE);
    return [{ work: WORK, measured: `${milliseconds.toFixed(2)} ms a frame`, target: TARGET, met: milliseconds < 1 }];
  } finally {
    await browser.close();
    await server.close();
  }
}
