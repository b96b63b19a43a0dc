import { after, at, attack, Base, cancel, defineProjectile, defineState } from 'statedef';
import { rook, vesper } from 'statedef/roster';
import { play } from 'statedef/vitest';
import { expect, test } from 'vitest';
import { findCombos } from '../../src/analysis/index.js';
import { character, strike, swing } from '../support/fixtures.js';

const BUDGET = 150_000;

function fighterWith(states, inputs = ['LP', 'MP', 'HP'], options = {}) {
  return character(states, { commands: states.map(({ id }, i) => ({ input: inputs[i], to: id })), ...options });
}

/** Against a dummy that guards as soon as it can. */
function expectTrue(fighter, { corner, distance, meter }, { script, hits, damage }) {
  const setup = { teams: [[fighter], [fighter]], corner: corner ? 'p2' : undefined, distance, meter, syncTest: false };
  expect(play({ ...setup, p1: script, p2: { guard: 'afterFirstHit' } })).toCombo({ hits, damage });
}

function search(fighter, options = {}) {
  const report = findCombos(fighter, { budget: BUDGET, top: 20, ...options });
  for (const combo of [...report.combos, ...report.infinites]) expectTrue(fighter, report, combo);
  return report;
}

test('the best combo is the whole chain of cancels, with scaling', () => {
  const link = (id, damage, into) =>
    strike(id, { damage, onHit: 0, pushback: 4 }, { addons: into ? [cancel({ into: [into] })] : [] });
  const report = search(fighterWith([link(1000, 30, 1001), link(1001, 50, 1002), link(1002, 100)]));
  expect(report.combos.map(({ moves, damage }) => [moves.join(), damage])).toEqual([
    ['1000,1001,1002', 30 + 50 + 80],
    ['1001,1002', 150],
    ['1000,1001', 80],
  ]);
  expect(report).toMatchObject({ infinites: [], exhausted: true });
});

test('a jab of startup 4 links into itself at +4, and not at +3', () => {
  expect(search(fighterWith([strike(1000, { onHit: 3, pushback: 0 })]))).toMatchObject({ combos: [], infinites: [] });
  const fighter = fighterWith([strike(1000, { damage: 5, onHit: 4, pushback: 0 }, { name: 'Jab' })]);
  const report = search(fighter);
  const [{ script, hits, loop }] = report.infinites;
  expect(report.infinites).toHaveLength(1);
  expect(loop.moves).toEqual(['Jab']);
  const longer = play({ teams: [[fighter], [fighter]], p1: script + ` ${loop.script}`.repeat(150), syncTest: false });
  expect(longer).toCombo({ hits: hits + 150 });
});

test('a loop that pushback ends is not infinite, however long', () => {
  // The fist reaches an opponent up to 70 away, and each hit adds 1 to the 30 of the start.
  const report = search(fighterWith([strike(1000, { damage: 5, onHit: 4, pushback: 1 })]));
  expect(report.infinites).toEqual([]);
  expect(report.combos[0].hits).toBeGreaterThan(10);
});

test('a loop that meter ends is not infinite', () => {
  const report = search(fighterWith([strike(1000, { onHit: 4, pushback: 0 }, { meterCost: 200 })]), { meter: 1000 });
  expect(report.infinites).toEqual([]);
  expect(report.combos[0].hits).toBe(5);
});

test('a loop of two moves is found, even where it kills within a few rounds', () => {
  const one = (id, into) => strike(id, { damage: 200, onHit: 0, pushback: 0 }, { addons: [cancel({ into: [into] })] });
  const { infinites } = search(fighterWith([one(1000, 1001), one(1001, 1000)]));
  expect(infinites.map(({ loop }) => loop.moves.toSorted())).toEqual([['1000', '1001']]);
});

test('a loop that needs a walk between its hits is found', () => {
  // Eight spare ticks of walking at 2.5 win back the 16 pixels of pushback.
  const { infinites } = search(fighterWith([strike(1000, { onHit: 12 })]));
  expect(infinites[0].loop.script).toMatch(/6\*\d/);
});

test('a juggle ends at the limit, unless its hits do not count', () => {
  const juggler = (juggle) => {
    const state = strike(1000, { launch: { x: 0, z: 4 }, juggle }, { components: { animation: 'upper' } });
    return fighterWith([state], ['LP'], { animations: { upper: swing(3, 2, 7, [[15, 0, 55, 400]]) } });
  };
  const limited = search(juggler(1));
  expect([limited.combos[0].hits, limited.infinites]).toEqual([1 + 6, []]);
  expect(search(juggler(0)).infinites).toHaveLength(1);
});

test('jump-ins and charge moves are found', () => {
  const states = [
    strike(1000, { hitstun: 24 }, { stance: 'air', components: { contact: { ground: Base.land } } }),
    strike(1001, { onHit: 0 }, { stance: 'crouching', addons: [cancel({ into: [1002] })] }),
    strike(1002, { damage: 100, knockdown: true }),
  ];
  const commands = [
    { input: 'HK', to: 1000, stance: 'air' },
    { input: 'LK', to: 1001, stance: 'crouching' },
    { input: '[4]6P', to: 1002 },
  ];
  const { combos } = search(character(states, { commands }));
  expect(combos.map(({ moves }) => moves.join())).toContain('Jump start,1000,1001,1002');
});

test('the budget is kept, and the same search gives the same result', () => {
  const [first, second] = [0, 1].map(() => findCombos(rook, { budget: 50_000 }));
  expect(first).toEqual(second);
  expect(first.exhausted).toBe(false);
  expect(first.ticks).toBeLessThan(100_000);
});

test.each([
  { fighter: rook, corner: false },
  { fighter: rook, corner: true },
  { fighter: vesper, corner: false },
  { fighter: vesper, corner: true },
])('every combo of $fighter.name is true (corner: $corner)', ({ fighter, corner }) => {
  const { combos, infinites } = search(fighter, { corner, meter: corner ? 1000 : 0, budget: 300_000, top: 8 });
  expect(combos).toHaveLength(8);
  expect(infinites).toEqual([]);
});

test('an infinite is shown once, by the shortest way in', () => {
  const opener = (id, into) => strike(id, { damage: 50, onHit: 0, pushback: 0 }, { addons: [cancel({ into })] });
  const jab = strike(1002, { damage: 5, onHit: 4, pushback: 0 });
  const { infinites } = search(fighterWith([opener(1000, [1001, 1002]), opener(1001, [1002]), jab]));
  expect(infinites.map(({ loop, moves }) => [loop.moves, moves])).toEqual([[['1002'], Array(1 + 3).fill('1002')]]);
});

test('an air dash after a jump is tried', () => {
  const air = { stance: 'air', components: { contact: { ground: Base.land } } };
  const components = { ...air.components, control: false, movement: { z: 'stop' } };
  const states = [
    { id: 1000, ...air, components, addons: [after(8, Base.fall)], commands: [{ input: 'HK', to: 1001 }] },
    strike(1001, { pushback: 0 }, { ...air, commands: [{ input: 'HP', to: 1002, needs: 'moveContact' }] }),
    strike(1002, { knockdown: true }, air),
  ];
  const { combos } = search(character(states, { commands: [{ input: '66', to: 1000, stance: 'air' }] }));
  expect(combos.map(({ moves }) => moves.join())).toContain('Jump start,1000,1001,1002');
});

test('a projectile that a hook spawns can end a combo', () => {
  const animations = { jab: swing(0, 12, 0) };
  const flying = defineState({
    id: 0,
    type: 'attack',
    components: { animation: 'jab' },
    addons: [attack({ damage: 9 })],
  });
  const shot = defineProjectile({ name: 'Shot', animations, states: [flying] });
  const addons = [at(2, (self) => void self.spawn(shot)), after(40, Base.idle)];
  const cast = { id: 1001, uses: [shot], components: { control: false }, addons };
  const { combos } = search(fighterWith([strike(1000, { onHit: 0 }, { addons: [cancel({ into: [1001] })] }), cast]));
  expect(combos.map(({ moves, hits }) => [moves.join(), hits])).toEqual([['1000,1001', 2]]);
});

test('a move that runs out is not named as the infinite of the move that takes over its input', () => {
  const link = { damage: 5, onHit: 4, pushback: 0 };
  const commands = [
    { input: 'LP', to: 1000, when: (self) => self.enemy.comboHits < 4 },
    { input: 'LP', to: 1001 },
  ];
  const { infinites } = search(character([strike(1000, link), strike(1001, link)], { commands }));
  expect(infinites.map(({ loop }) => loop.moves)).toEqual([['1001']]);
});
