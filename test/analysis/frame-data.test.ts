import {
  after,
  at,
  attack,
  Base,
  cancel,
  defineProjectile,
  defineSelector,
  defineState,
  grab,
  impact,
  onAnimationEnd,
  spawn,
  timeline,
} from 'statedef';
import { rook, vesper } from 'statedef/roster';
import { play } from 'statedef/vitest';
import { describe, expect, test } from 'vitest';
import { compareFrameData, frameData } from '../../src/analysis/index.js';
import { readableTable } from '../../src/cli/frame-tables.js';
import { BODY, character, FIST, field, still, strike, swing } from '../support/fixtures.js';

// Unless a test says otherwise: 8 ticks of hitstop, 14 of hitstun and 10 of blockstun. Advantage is the stun less the
// ticks that the attacker has left after its last hit.

/** The only move of a character whose LP leads to the first state. */
function measured(states, animations = {}, command = {}) {
  const moves = frameData(character(states, { animations, commands: [{ input: 'LP', to: states[0].id, ...command }] }));
  expect(moves).toHaveLength(1);
  return moves[0];
}

function caster(projectile) {
  const flying = defineState({
    id: 0,
    type: 'attack',
    components: { moveX: { speed: 4 } },
    addons: [attack({ damage: 50, chip: 7, hitstun: 18, blockstun: 12 })],
  });
  const animations = { idle: { frames: [{ ticks: 1, hit: [[-5, -5, 5, 5]] }] } };
  const shot = defineProjectile({ name: 'Shot', animations, states: [flying], ...projectile });
  const addons = [spawn(9, shot, { x: 20, z: 40 }), after(30, Base.idle)];
  return [{ id: 1000, type: 'attack', components: { control: false, animation: 'idle' }, addons }];
}

test('a single hit', () => {
  expect(measured([strike(1000, {}, { name: 'Jab' })])).toEqual({
    ...{ state: 1000, name: 'Jab', input: 'LP', script: '5LP', distance: 30, meterCost: 0 },
    ...{ startup: 4, active: 2, activeTicks: [[4, 5]], recovery: 7, total: 12, onHit: 14 - 8, onBlock: 10 - 8 },
    ...{ knockdown: false, hits: 1, damage: 30, chip: 0, reach: 55, guard: ['mid'] },
  });
});

test('two hits with a gap, of which one must be guarded standing and the other crouching', () => {
  const frames = [4, 2, 3, 2, 10].map((ticks, i) => ({ ticks, hurt: BODY, hit: i % 2 === 1 ? FIST : [] }));
  const second = attack({ window: [7, 20], damage: 40, chip: 5, hitstun: 16, blockstun: 8, guard: 'low' });
  const first = { window: [0, 6], damage: 20, chip: 2, pushback: 0, guard: 'high' };
  const state = strike(1000, first, { components: { animation: 'double' }, addons: [second] });
  const move = measured([state], { double: { frames } });
  expect(move).toMatchObject({ startup: 5, active: 4, recovery: 10, total: 21, onHit: 16 - 11, onBlock: 8 - 11 });
  expect(move).toMatchObject({ hits: 2, damage: 60, chip: 7, guard: ['high', 'low'] });
  expect(move.activeTicks.flat()).toEqual([5, 6, 10, 11]);
});

test('three hits from one attack are summed before scaling, and the last decides the advantage', () => {
  const state = strike(1000, { damage: 10, hits: 3, delay: 4, pushback: 0 }, { components: { animation: 'drill' } });
  const move = measured([state], { drill: swing(2, 9, 6) });
  // They land on ticks 3, 7 and 11 of 17.
  expect(move).toMatchObject({ startup: 3, active: 9, recovery: 6, hits: 3, damage: 30, onHit: 8, onBlock: 4 });
});

test('a projectile, whose hitstop does not hold its owner', () => {
  const move = measured(caster({ lifetime: 10 }));
  expect(move).toMatchObject({ startup: 10, active: null, recovery: 20, total: 30, damage: 50, chip: 7 });
  expect(move).toMatchObject({ onHit: 8 + 18 - 20, onBlock: 8 + 12 - 20, reach: 20 + 10 * 4 + 5 });
  expect(measured(caster({})).reach).toBe('screen');
});

describe('a projectile that is slow or comes back', () => {
  function thrown(frames, attacks) {
    const flying = defineState({ id: 0, type: 'attack', addons: attacks });
    const animations = {
      idle: { frames: frames.map(([ticks, hits]) => ({ ticks, hit: hits ? [[0, -5, 90, 5]] : [] })) },
    };
    return measured(caster({ animations, states: [flying], lifetime: 120, durability: 9, removeOn: [] }));
  }
  const blow = (window) => attack({ window, damage: 50, hitstun: 18, blockstun: 12 });

  test('is rated by its first hit, if both can act before the second', () => {
    const move = thrown(
      [
        [2, true],
        [70, false],
        [2, true],
        [60, false],
      ],
      [blow([0, 5]), blow([60, 99])],
    );
    expect(move).toMatchObject({ hits: 1, damage: 50, onHit: 8 + 18 - 20, onBlock: 8 + 12 - 20 });
  });

  test('gives no more advantage than its stun, however long its owner has been free', () => {
    const move = thrown(
      [
        [70, false],
        [2, true],
        [60, false],
      ],
      [blow([60, 99])],
    );
    expect(move).toMatchObject({ startup: 80, total: 30, onHit: 8 + 18, onBlock: 8 + 12 });
  });
});

test('hits that do not combo are told from those that do', () => {
  const [combos, drops] = [3, 20].map((gap) => {
    const frames = [4, 2, gap, 2, 10].map((ticks, i) => ({ ticks, hurt: BODY, hit: i % 2 === 1 ? FIST : [] }));
    const more = { components: { animation: 'double' }, addons: [attack({ window: [7, 40], damage: 40 })] };
    return measured([strike(1000, { window: [0, 6], pushback: 0 }, more)], { double: { frames } });
  });
  expect(combos).not.toHaveProperty('comboHits');
  expect(drops).toMatchObject({ hits: 2, comboHits: 1, damage: 70, onHit: 14 - 11 });
  expect(readableTable([drops]).rows[0]).toContain('70 (2 hits, 1 in a combo)');
  expect(compareFrameData([combos], [drops])[0].fields).toContainEqual({ field: 'comboHits', before: 2, after: 1 });
});

test.each([
  // Of its 12 ticks, 4 and 5 are active. The short freeze takes in ticks 2 to 4.
  [30, { startup: 1, active: 1, recovery: 0, total: 1 }],
  [3, { startup: 1, active: 2, recovery: 7, total: 9 }],
])('a move that goes on in its own super freeze of %i', (ticks, expected) => {
  const freezes = at(0, (self) => {
    self.superFreeze(ticks);
    self.ignoreFreeze(ticks);
  });
  const move = measured([strike(1000, {}, { addons: [freezes] })]);
  expect(move).toMatchObject({ ...expected, reach: 55, guard: ['mid'], damage: 30 });
});

test('reach includes the ground that the move covers', () => {
  const components = { animation: 'lunge', moveX: { speed: timeline.distance(24, 6) } };
  expect(measured([strike(1000, {}, { components })], { lunge: swing(6, 2, 7) }).reach).toBe(24 + 55);
});

test('a move that misses up close is measured from where it hits', () => {
  const state = strike(1000, {}, { components: { animation: 'far' } });
  const move = measured([state], { far: swing(3, 2, 7, [[100, 20, 120, 70]]) });
  // The opponent's back edge must pass 100, and distances are tried in tens.
  expect(move).toMatchObject({ distance: 90, reach: 120, onHit: 6, onBlock: 2 });
});

test('a super freeze is not startup, and the meter is there', () => {
  const state = strike(1000, {}, { meterCost: 1000, addons: [at(0, (self) => self.superFreeze(30))] });
  expect(measured([state])).toMatchObject({ startup: 4, total: 12, onHit: 6, meterCost: 1000 });
});

test('a throw knocks down and cannot be guarded', () => {
  const states = [
    {
      id: 1000,
      type: 'attack',
      components: { control: false, animation: 'jab' },
      addons: [grab({ to: 1001, victim: 1002 }), onAnimationEnd(Base.idle)],
    },
    { id: 1001, type: 'attack', addons: [impact(5, { damage: 100, knockdown: true }), after(20, Base.idle)] },
    { id: 1002, type: 'customHitReceive', components: { control: false } },
  ];
  expect(measured(states)).toMatchObject({ startup: 4, damage: 100, knockdown: true, onBlock: null, guard: ['throw'] });
});

test('a move that never ends has no recovery or advantage', () => {
  const addons = [attack({ damage: 30 })];
  const move = measured([{ id: 1000, type: 'attack', components: { control: false, animation: 'jab' }, addons }]);
  expect(move).toMatchObject({ startup: 4, damage: 30, total: null, recovery: null, onHit: null });
});

test('every kind of input is found, and its script performs it', () => {
  const selector = defineSelector({
    id: 1090,
    branches: [{ when: (self) => self.distance < 40, to: 1001 }],
    otherwise: 1002,
  });
  const inputs = ['4MP', '360K', '[4]6P', ']HK[', 'PP', '22LK'];
  const states = [
    strike(1000, {}, { commands: [{ input: 'MK', to: 1003, needs: 'moveContact' }] }),
    ...[1001, 1002, 1003, 1004, 1006, ...inputs.map((_, i) => 1010 + i)].map((id) => strike(id)),
    strike(1005, {}, { stance: 'air', components: { contact: { ground: Base.land } } }),
    strike(1020, {}, { name: 'Secret' }),
    selector,
  ];
  const commands = [
    { input: 'LP', to: 1000 },
    { input: 'HP', to: selector },
    { input: 'LP', to: 1004, stance: 'crouching' },
    { input: 'LP', to: 1005, stance: 'air' },
    { input: 'LK', to: 1006, needs: 'nothing', when: (self) => self.stateId === Base.dashForward },
    ...inputs.map((input, i) => ({ input, to: 1010 + i })),
  ];
  const fighter = character(states, { commands });
  const moves = frameData(fighter);
  const expected = ['LP', 'HP', 'HP', 'LP > MK', '2LP', 'j.LP', '66 > LK', ...inputs, null];
  expect(moves.map(({ input }) => input)).toEqual(expected);
  for (const { state, script, distance, startup } of moves) {
    expect(startup).toBe(4);
    if (script) expect(play({ teams: [[fighter], [fighter]], stage: field, distance, p1: script })).toVisit(state);
  }
});

test('the opponent decides what can be hit', () => {
  const fighter = character([strike(1000)], { commands: [{ input: 'LP', to: 1000 }] });
  const flat = character([], {
    name: 'Flat',
    animations: { idle: { frames: [{ ticks: 1, hurt: [[-15, 0, 15, 10]] }] } },
  });
  expect(frameData(fighter, { opponent: flat })[0]).toMatchObject({ name: '1000 (on a jump)', startup: 4 });
});

test.each([rook, vesper])("$name's table agrees with playing each script", (fighter) => {
  const setup = { teams: [[fighter], [fighter]], stage: field, meter: 1000, combat: { scaling: [1] }, syncTest: false };
  const moves = frameData(fighter).filter(({ script, hits, input }) => script && hits > 0 && !input.includes('>'));
  expect(moves.length).toBeGreaterThan(20);
  for (const { name, script, distance, hits, damage, onHit } of moves) {
    const { p1 } = play({ ...setup, distance, p1: script });
    expect([name, p1.combos[0], p1.advantage]).toMatchObject([name, { hits, damage }, onHit]);
  }
});

test('a comparison names what was changed, added and removed', () => {
  const version = (states, inputs) =>
    frameData(
      character(states, {
        animations: { slow: swing(5, 2, 7), pose: still(9) },
        commands: states.map(({ id }, i) => ({ input: inputs[i], to: id })),
      }),
    );
  const same = strike(1003, {}, { addons: [cancel({ into: [1000] })] });
  const before = version([strike(1000), strike(1001), same], ['LP', 'MP', 'HK']);
  const slower = strike(1000, { damage: 35 }, { components: { animation: 'slow' } });
  const changes = compareFrameData(before, version([slower, strike(1002), same], ['LK', 'HP', 'HK']));
  expect(changes.map(({ state, change }) => `${state} ${change}`)).toEqual([
    '1000 changed',
    '1002 added',
    '1001 removed',
  ]);
  expect(changes[0].fields.map(Object.values)).toEqual([
    ['input', 'LP', 'LK'],
    ['startup', 4, 6],
    ['total', 12, 14],
    ['damage', 30, 35],
  ]);
});

test('a dive that would land at once from low in a jump is measured from higher up', () => {
  const components = { animation: 'dive', moveZ: { speed: -6 }, contact: { ground: Base.land } };
  const state = strike(1000, {}, { stance: 'air', components });
  const move = measured([state], { dive: swing(7, 4, 30) }, { stance: 'air' });
  expect(move).toMatchObject({ startup: 8, active: 4, reach: 55, guard: ['mid'], damage: 30 });
});

test('a rush across the screen keeps all its active ticks', () => {
  const state = strike(1000, {}, { components: { animation: 'rush', moveX: { speed: 20 } } });
  const move = measured([state], { rush: swing(3, 40, 5) });
  expect(move).toMatchObject({ active: 40, recovery: 5, total: 48, reach: 'screen' });
});
