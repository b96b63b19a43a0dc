// Writes the dojo's sheet: npx tsx stages/dojo/art/main.ts
import type { Animation } from 'statedef';
import { steps } from '../../art/color.js';
import { writeScenery } from '../../art/write-scenery.js';
import { lantern } from './furniture.js';
import { garden, hills, mountain, petal, sky } from './garden.js';
import { floor, hall, sheen } from './hall.js';

/** A petal's way from the tree to the ground. */
function drift(count: number, wind: number): Animation {
  const frames = steps(0, count - 1).map((i) => ({
    ticks: 5,
    sprite: 'petal',
    offset: [Math.round((i / count) * wind + Math.sin(i / 3) * 4), -Math.round((i / count) * 135)],
  }));
  return { frames, loop: true };
}

const wall = hall();
const flicker = [
  [14, 'lantern'],
  [6, 'lantern.low'],
  [22, 'lantern'],
  [9, 'lantern.low'],
] as const;

writeScenery(new URL('..', import.meta.url), {
  plates: {
    sky: sky(),
    mountain: mountain(),
    hills: hills(),
    garden: garden(),
    petal: petal(),
    hall: wall,
    sheen: sheen(wall),
    lantern: lantern(1),
    'lantern.low': lantern(0.94),
  },
  floor: floor(),
  animations: {
    lantern: { frames: flicker.map(([ticks, sprite]) => ({ ticks, sprite })), loop: true },
    'petal.near': drift(53, 70),
    'petal.far': drift(71, 130),
  },
});
