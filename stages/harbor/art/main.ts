// Writes the harbor's sheet: npx tsx stages/harbor/art/main.ts
import { steps } from '../../art/color.js';
import { writeScenery } from '../../art/write-scenery.js';
import { clouds, glitter, gull, sea, shipping, sky, town } from './bay.js';
import { crate, deck, splinters } from './cargo.js';
import { floor, quay } from './quay.js';

const CRATE = [[-20, 0, 20, 40]];
const moments = steps(0, 3);
const burst = steps(0, 7);
const flap = ['gull.up', 'gull.level', 'gull.down', 'gull.level', 'gull.level', 'gull.level'];
const circling = (count: number, radius: number) => ({
  frames: steps(0, count - 1).map((i) => ({
    ticks: 7,
    sprite: flap[i % flap.length],
    offset: [
      Math.round(Math.cos((i / count) * 2 * Math.PI) * radius),
      Math.round(Math.sin((i / count) * 2 * Math.PI) * 7),
    ],
  })),
  loop: true,
});

writeScenery(new URL('..', import.meta.url), {
  plates: {
    sky: sky(),
    clouds: clouds(),
    sea: sea(),
    town: town(),
    shipping: shipping(),
    quay: quay(),
    ...Object.fromEntries(moments.map((i) => [`glitter.${i}`, glitter(i)])),
    'gull.up': gull(3),
    'gull.level': gull(0),
    'gull.down': gull(-2),
    crate: crate(false),
    'crate.cracked': crate(true),
    ...Object.fromEntries(burst.map((i) => [`splinters.${i}`, splinters((i + 1) / burst.length)])),
    deck: deck(true),
    'deck.shadow': deck(false),
  },
  floor: floor(),
  animations: {
    glitter: { frames: moments.map((i) => ({ ticks: 12, sprite: `glitter.${i}` })), loop: true },
    'gull.near': circling(78, 30),
    'gull.far': circling(54, 18),
    crate: { frames: [{ ticks: 1, sprite: 'crate', hurt: CRATE }] },
    crateCracked: { frames: [{ ticks: 1, sprite: 'crate.cracked', hurt: CRATE }] },
    crateBroken: { frames: burst.map((i) => ({ ticks: i === burst.length - 1 ? 30 : 3, sprite: `splinters.${i}` })) },
    deck: { frames: [{ ticks: 1, sprite: 'deck' }] },
    deckShadow: { frames: [{ ticks: 1, sprite: 'deck.shadow' }] },
  },
});
