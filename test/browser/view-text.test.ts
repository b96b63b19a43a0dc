import { expect, test } from 'vitest';
import { describeInBrowser } from './chromium.js';
import { useViewPage } from './view-suite.js';

// Greek and Cyrillic stand for all that the pixel font lacks, because every system has a font for them.
describeInBrowser('words outside the pixel font', () => {
  const { run } = useViewPage();

  test("are told apart in a fighter's name", async () => {
    const differences = await run(async () => {
      const { view, show } = await mount();
      const [first, ...others] = ['Жук', 'Ζευ', '???'].map((name) =>
        show(sceneWith({ fighters: [fighterOf({ name })] })),
      );
      view.destroy();
      return others.map((other) => other.differences(first));
    });
    for (const count of differences) expect(count).toBeGreaterThan(50);
  });

  test('stand on the line of the capitals, aligned and coloured', async () => {
    const [left, top, right, bottom] = await run(async () => {
      const { view, show } = await mount(8, { stage: false });
      const text = new eight.PixelText('шп', { size: 'medium', align: 'right', color: 0xff0000 });
      view.container.addChild(text).position.set(100, 50);
      const bounds = show(sceneWith()).bounds('#ff0000');
      text.destroy();
      view.destroy();
      return bounds;
    });
    expect(left).toBeLessThan(80);
    for (const error of [top - 50, right - 99, bottom - 64]) expect(Math.abs(error)).toBeLessThanOrEqual(3);
  });

  test('keep their texture while shown, and free it when they change or are destroyed', async () => {
    const alive = await run(async () => {
      const sources = new Set();
      const note = (container) => {
        if (container.texture?.source?.resolution > 1) sources.add(container.texture.source);
        container.children.forEach(note);
      };
      const count = () => [sources.size, [...sources].filter((source) => !source.destroyed).length];
      const { view, show } = await mount();
      const text = view.overlay.addChild(new eight.PixelText());
      const counts = ['Ж', 'Ж', 'Щ'].map((name) => {
        text.text = name;
        show(sceneWith({ fighters: [fighterOf({ name })] }));
        note(view.container);
        return count();
      });
      view.destroy();
      return [...counts, count()];
    });
    // Made so far, and still alive: one each for the HUD and the text.
    expect(alive).toEqual([
      [2, 2],
      [2, 2],
      [4, 2],
      [4, 0],
    ]);
  });
});
