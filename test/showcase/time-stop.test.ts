import {
  after,
  attack,
  Base,
  boxes,
  defineModule,
  defineProjectile,
  defineState,
  deriveCharacter,
  spawn,
} from 'statedef';
import { rook, vesper } from 'statedef/roster';
import { play } from 'statedef/vitest';
import { describe, expect, test } from 'vitest';

const flying = defineState({
  id: 0,
  type: 'attack',
  components: { moveX: { speed: 5 } },
  addons: [boxes({ hit: [[-5, -2, 5, 2]] }), attack({ damage: 30 })],
});
const knife = defineProjectile({ name: 'Knife', states: [flying] });

const toss = defineState({
  id: 4700,
  components: { control: false },
  addons: [spawn(0, knife, { x: 20, z: 50 }), after(10, Base.idle)],
});

const timeStop = defineState({
  id: 4710,
  meterCost: 1000,
  components: { control: false },
  addons: [after(10, Base.idle)],
  onEnter(self) {
    self.superFreeze(120);
    self.ignoreFreeze(120);
  },
});

const commands = [
  { input: 'S1', to: toss },
  { input: 'Taunt', to: timeStop },
];
const stopwatch = defineModule({ name: 'stopwatch', states: [toss, timeStop], commands });

describe.each([rook, vesper])('$name', (hero) => {
  const armed = deriveCharacter(hero, { modules: [stopwatch] });
  const options = { teams: [[armed], [armed]], distance: 300, meter: 1000 };
  const knives = (changes) =>
    play({ ...options, ...changes })
      .match.actors.filter(({ name }) => name === 'Knife')
      .map(({ x }) => x);

  test("the enemy's knife hangs for 120 ticks, and then flies on", () => {
    const after = (ticks) => knives({ p1: '5*3 Taunt', p2: 'S1', ticks });
    const stopped = 150 - 20 - 4 * 5;
    expect([4, 124, 125].map(after)).toEqual([[stopped], [stopped], [stopped - 5]]);
  });

  test('knives thrown in it wait, and land as one combo', () => {
    const p1 = 'Taunt until:control S1 until:control 6*10 S1';
    expect(knives({ p1, ticks: 100 })).toHaveLength(2);
    expect(knives({ p1, ticks: 121 })).toEqual(knives({ p1, ticks: 100 }));
    expect(play({ ...options, p1 })).toCombo({ hits: 2, damage: 60 });
  });

  test('the enemy cannot guard a blow that lands in it', () => {
    const { events } = play({ ...options, distance: 40, p1: 'Taunt until:control LP', p2: '4*60' });
    expect(events.map(({ type }) => type).filter((type) => type === 'hit' || type === 'block')).toEqual(['hit']);
  });
});
