import { expect, test } from 'vitest';
import { musicOf } from '../../src/pixi/sound/jukebox.js';
import dojoStage from '../../stages/dojo/index.js';
import harborStage from '../../stages/harbor/index.js';
import { kick, RATE } from '../../tools/music/instruments.js';
import { loopOf, perform } from '../../tools/music/score.js';
import { dojo } from '../../tools/music/scores/dojo.js';
import { harbor } from '../../tools/music/scores/harbor.js';
import { title } from '../../tools/music/scores/title.js';
import { fighterOf, sceneWith } from './scenes.js';

test("the stage's music comes first, then the last fighter's theme, then the game's", () => {
  const [stage, game] = ['stage', 'game'].map((kind) => ({ kind, music: kind }));
  const [first, second] = ['first', 'second'].map((music) => fighterOf({ media: [{ sounds: {} }, { music }] }));
  const heard = (media, fighters) => musicOf(sceneWith({ media, fighters }));
  expect(heard([stage, game], [first, second])).toBe('stage');
  expect(heard([game], [first, second])).toBe('second');
  expect(heard([game], [first, fighterOf()])).toBe('first');
  expect(heard([{ kind: 'stage', sounds: {} }, game], [fighterOf()])).toBe('game');
  expect(heard(undefined, [fighterOf()])).toBeUndefined();
});

test('the stages declare the loops of their scores', () => {
  expect([dojoStage.music, harborStage.music]).toMatchObject([loopOf(dojo), loopOf(harbor)]);
});

test.each(Object.entries({ title, dojo, harbor }))('the %s music is the same at both ends of its loop', (_, score) => {
  const samples = perform(score);
  const [start, end] = Object.values(loopOf(score)).map((seconds) => Math.round(seconds * RATE));
  const tail = samples.subarray(end);
  expect(Math.max(...tail)).toBeGreaterThan(0.1);
  expect(Math.max(...tail.map((sample, i) => Math.abs(sample - samples[start + i])))).toBeLessThan(0.001);
});

test('a bar that cannot be played is refused', () => {
  const scoreOf = (bar) => ({
    beatsPerMinute: 240,
    introBars: 0,
    loopBars: 1,
    parts: [{ instrument: kick, gain: 1, loop: [bar] }],
  });
  expect(() => perform(scoreOf('x . x'))).toThrow('has 3 steps');
  expect(() => perform(scoreOf('H4 .'))).toThrow('"H4" is not a note');
});
