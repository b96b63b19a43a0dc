import { defineCharacter, defineGame, defineModule, defineProjectile, defineStage, defineState } from 'statedef';
import { expect, test } from 'vitest';
import { brokenSparks, mediaFiles } from '../../src/define/media-files.js';

const animations = { idle: { frames: [{ ticks: 1, hurt: [[-10, 0, 10, 60]] }] } };
const artOf = (page) => ({ sheet: { version: 1, pages: [page], sprites: {}, animations }, pages: [page] });
const listed = (definition) => mediaFiles(definition).map(({ owner, what, url }) => `${owner} ${what} ${url}`);

const guard = defineModule({
  name: 'guard',
  sounds: { crush: 'crush.wav' },
  sparks: { crush: { animation: 'crush' } },
});
const star = defineProjectile({
  name: 'Star',
  animations,
  states: [defineState({ id: 0, name: 'Flying' })],
  sounds: { spin: { url: 'spin.ogg', volume: 0.5 } },
});
const ninja = defineCharacter({
  name: 'Ninja',
  animations,
  art: artOf('ninja.png'),
  modules: [defineModule({ name: 'stars', states: [defineState({ id: 2000, name: 'Throw', uses: [star] })] })],
  sounds: { kiai: 'kiai.ogg', hit: 'kiai.ogg' },
  sparks: { puff: { animation: 'idle', art: artOf('puff.png') } },
  music: { url: 'ninja.mp3', loopStart: 2 },
});
const game = defineGame({ title: 'Duel', modules: [guard], logo: 'logo.png', music: 'menu.mp3' });

test("a character's files include its modules' and its projectiles', each once", () => {
  expect(listed(game.equip(ninja))).toEqual([
    'Ninja art.pages[0] ninja.png',
    'Ninja sounds.kiai kiai.ogg',
    'Ninja sparks.puff.art.pages[0] puff.png',
    'Ninja music ninja.mp3',
    'guard sounds.crush crush.wav',
    'Star sounds.spin spin.ogg',
  ]);
});

test('a stage and a game list their own', () => {
  expect(listed(defineStage({ name: 'Forest', music: 'forest.ogg' }))).toEqual(['Forest music forest.ogg']);
  expect(listed(game)).toEqual(['Duel music menu.mp3', 'guard sounds.crush crush.wav', 'Duel logo logo.png']);
});

test("a module's spark is looked for in each fighter's sheet, and a game's needs art of its own", () => {
  expect(
    [ninja, game, game.equip(ninja), game.with({ sparks: { pop: { animation: 'pop' } } })].map(brokenSparks),
  ).toEqual([[], [], ['guard, sparks.crush: its sheet has no animation "crush"'], ['Duel, sparks.pop: it has no art']]);
});

test.each([
  [{ sounds: { hit: new URL('file:///hit.ogg') } }, /sounds.hit.*\.href/s],
  [{ sounds: { hit: { url: 'hit.ogg', volume: 80 } } }, /sounds.hit.volume/],
  [{ music: { url: 'a.ogg', loopStart: 4, loopEnd: 3 } }, /music.loopEnd.*must come after loopStart \(4\)/s],
  [{ sparks: { hit: { animation: 'idel', art: artOf('a.png') } } }, /"idel" is not among.*idle/s],
])('the declaration %j is refused', (media, message) => {
  expect(() => defineStage({ name: 'Forest', ...media })).toThrow(message);
});
