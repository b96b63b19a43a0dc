import { after, attack, Base, boxes, defineModule, defineState, deriveCharacter, sceneOf } from 'statedef';
import { rook, vesper } from 'statedef/roster';
import { play } from 'statedef/vitest';
import { describe, expect, test } from 'vitest';

const beam = defineState({
  id: 4600,
  type: 'attack',
  components: { control: false, animation: 'idle' },
  addons: [
    boxes({ hit: [[20, 40, (self) => Math.min(self.distance, 300), 60]], window: [9, 12] }),
    attack({ damage: (self) => 100 - self.distance / 5 }),
    after(30, Base.idle),
  ],
});

const optics = defineModule({ name: 'optics', states: [beam], commands: [{ input: 'Taunt', to: beam }] });

describe.each([rook, vesper])('$name', (hero) => {
  const teams = [[deriveCharacter(hero, { modules: [optics] })], [rook]];
  const boxesAt = (options) =>
    sceneOf(play({ teams, p1: 'Taunt', ...options }).match).actors.find(({ id }) => id === 0).hit;

  test.each([
    [100, 80],
    [280, 44],
  ])('at %i pixels it ends at the enemy, and does %i on its tenth tick', (distance, damage) => {
    expect([boxesAt({ distance, ticks: 9 }), boxesAt({ distance, ticks: 10 })]).toEqual([[], [[20, 40, distance, 60]]]);
    const { events } = play({ teams, distance, p1: 'Taunt' });
    expect(events.filter(({ type }) => type === 'hit').map(({ frame, value }) => [frame, value])).toEqual([
      [10, damage],
    ]);
  });

  test('it falls short of an enemy beyond its range', () => {
    expect(boxesAt({ distance: 400, ticks: 10 })).toEqual([[20, 40, 300, 60]]);
    expect(play({ teams, distance: 400, p1: 'Taunt' }).match.fighters[1].health).toBe(1000);
  });
});
