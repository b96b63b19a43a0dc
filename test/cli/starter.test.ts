import { readFileSync, writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { Content } from '../../src/cli/content.js';
import { STARTER_LAYOUT } from '../../src/cli/templates/starter.js';
import { STANDARD_ANIMATIONS } from '../../src/define/animation.js';
import { play } from '../../src/replay/index.js';
import { filesHere, project, statedef } from './rig.js';

const json = (file) => JSON.parse(readFileSync(file, 'utf8'));

test('init gives a drawn fighter on a drawn stage, whose every attack lands, and which can be repainted', async () => {
  project();
  await statedef('init');
  expect((await statedef('check', '--strict')).stdout).toContain('0 errors, 0 warnings');
  const { characters, stages } = (await Content.load()).game;
  const [{ options }] = characters;
  expect(Object.keys(options.animations)).toEqual(expect.arrayContaining(Object.keys(STANDARD_ANIMATIONS)));
  expect(json('stages/yard/sheet.json').sprites).toHaveProperty('4-ground');
  expect(stages[0].width).toBe(900);

  const scripts = { Jab: 'LP', Straight: 'MP', Hook: 'HP', Kick: 'LK', 'Low kick': '2*3 2HK', Fireball: '236MP' };
  for (const [name, p1] of Object.entries({ ...scripts, 'Jump kick': '8*until:airborne 5*32 MK' })) {
    for (const stance of ['stand', 'crouch']) {
      const trace = play({ teams: [characters, characters], p1, p2: { stance }, syncTest: false });
      expect([trace.p1.states.some((state) => state.name === name), trace.p1.combos.length], name).toEqual([true, 1]);
    }
  }

  // Every colour on the pages is one that the palettes replace.
  const { palettes } = options.art.sheet;
  const { data } = PNG.sync.read(readFileSync('characters/hero/page-0.png'));
  const used = new Set(new Uint32Array(data.buffer, data.byteOffset, data.length / 4)).values();
  const colors = [...used]
    .filter(Boolean)
    .map((value) => `#${Buffer.from(Uint32Array.of(value).buffer).toString('hex', 0, 3)}`);
  expect(palettes.default).toEqual(expect.arrayContaining(colors));
  expect(new Set(Object.values(options.outfits).map(({ palette }) => String(palettes[palette]))).size).toBe(4);

  // A copy of the wind-up, with one pixel more, goes in front of the jab.
  const [width, height] = STARTER_LAYOUT.fighter.frame;
  const strip = PNG.sync.read(readFileSync('characters/hero/art/jab.png'));
  const longer = new PNG({ width: strip.width + width, height });
  PNG.bitblt(strip, longer, 0, 0, width, height, 0, 0);
  PNG.bitblt(strip, longer, 0, 0, strip.width, height, width, 0);
  longer.data.fill(255, (60 * longer.width + 130) * 4, (60 * longer.width + 131) * 4);
  writeFileSync('characters/hero/art/jab.png', PNG.sync.write(longer));
  expect((await statedef('check')).stdout).toMatch(
    /hero.art has changed since.*Run: statedef import '?characters.hero/,
  );
  await statedef('import', 'characters/hero');
  const { moves } = (await statedef('frames', 'hero', '--json')).json;
  // It gets the 2 ticks that most of the jab's frames share.
  expect(moves.find(({ name }) => name === 'Jab')).toMatchObject({ startup: 4 + 2, active: 2, recovery: 7 });
  expect((await statedef('check')).stdout).toMatch(/"jab": the art's frame 0 is new\..*\n(.*\n)*0 errors, 1 warning/);
});

test.each(['A', 'A,B,C,D'])('with the buttons %s, the new project is clean too', async (buttons) => {
  project();
  expect((await statedef('init', '--buttons', buttons)).code).toBe(0);
  expect((await statedef('check', '--strict')).stdout).toContain('0 errors, 0 warnings');
});

test('--no-art gives a fighter of boxes and a ruled floor', async () => {
  project();
  await statedef('init', '--no-art');
  await statedef('new', 'rival', '--no-art');
  expect(filesHere().filter((file) => /\.png$|sheet/.test(file))).toEqual([]);
  expect((await statedef('check', '--strict')).stdout).toContain('0 errors, 0 warnings');
  expect((await statedef('new', 'third', '--no-art', '--from', 'a.png')).stderr).toContain('either --from or --no-art');
});
