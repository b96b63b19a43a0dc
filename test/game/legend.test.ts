import { expect, test, vi } from 'vitest';
import bundled from '../../game.js';
import { matchOf, planOf } from '../../src/game/play/plan.js';
import { onlineSeats } from '../../src/game/play/seats.js';
import { systemsOf } from '../../src/game/play/systems.js';
import { formatsOf, planOfSetup, setupOf } from '../../src/game/play/versus.js';
import { legend } from '../../src/game/ui/legend.js';

// The real module loads Pixi, which needs a browser.
vi.mock('../../src/game/ui/ui.js', () => ({ WIDTH: 480 }));

const systems = systemsOf(bundled);
const buttons = { byTouch: false, label: (_control, player) => `${player}`, stickLabel: (player) => `Pad${player}` };

/** What the legend draws on a fight's first tick, in a font of 5 pixels a letter. */
function drawn(plan, seats?) {
  const [texts, cards] = [[], []];
  const ui = {
    measure: (text) => text.length * 5,
    text(text) {
      texts.push(text);
      return ui.measure(text);
    },
    rect: (x, y, width, height, color) => color === 'background' && cards.push({ x, y, width, height }),
  };
  legend(ui, buttons, plan, seats)(matchOf(plan, 1));
  return { texts, cards };
}

test.each(systems)('in $name, both partners of a team see their keys, side by side and low down', (game) => {
  const seats = [
    [0, 1],
    ['easy', 'easy'],
  ];
  const { texts, cards } = drawn(planOfSetup(game, { ...setupOf(game, formatsOf(game)[1]), seats }));
  expect(texts.filter((text) => /^P(ad)?\d$/.test(text))).toEqual(['P1', 'Pad0', 'P2', 'Pad1']);
  const [left, right] = cards;
  expect(left.x + left.width).toBeLessThanOrEqual(right.x);
  for (const { y } of cards) expect(y).toBeGreaterThan(270 * 0.75);
});

test("two players are both shown the chords of the system's mechanics", () => {
  const { texts } = drawn(planOf(systems[1], { controllers: [[0], [1]] }));
  for (const name of ['burst', 'roman cancel']) expect(texts.filter((text) => text === name)).toHaveLength(2);
});

test('online, the keys are marked as the seat is', () => {
  const { texts } = drawn(planOf(systems[0], { controllers: [[], [0]] }), onlineSeats(1));
  expect([texts.includes('You'), texts.includes('P1')]).toEqual([true, false]);
});
