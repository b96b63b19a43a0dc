import { expect, test } from 'vitest';
import { Soundtrack } from '../../src/pixi/sound/soundtrack.js';
import { eventOf, sceneWith } from './scenes.js';

const sound = (frame, fields = {}) => eventOf('sound', 'hit', { id: `${frame}`, frame, ...fields });

/** The second at which each sound starts, when the one of tick 10 is taken back on tick 13 and these happen instead. */
function startsAfterRollback(...instead) {
  const starts = [];
  let now = 10;
  const soundtrack = new Soundtrack((_name, _actor, { from }) => {
    const origin = now / 60 - from;
    starts.push(from);
    return {
      stop() {},
      get position() {
        return now / 60 - origin;
      },
    };
  });
  soundtrack.follow(sceneWith({ frame: now }), [sound(10)]);
  now = 13;
  soundtrack.cancel('10');
  soundtrack.follow(sceneWith({ frame: now }), instead);
  return starts.slice(1);
}

test('a sound that a rollback moved goes on from where it was, and is not heard from its start again', () => {
  expect(startsAfterRollback(sound(12))).toEqual([expect.closeTo(3 / 60)]);
  expect(startsAfterRollback(sound(8), sound(12))).toEqual([expect.closeTo(3 / 60), 0]);
});

test("another sound, another actor's, or one far from it starts afresh", () => {
  expect(startsAfterRollback(sound(11, { name: 'block' }), sound(12, { actor: 1 }), sound(3))).toEqual([0, 0, 0]);
});
