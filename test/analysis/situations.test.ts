import {
  after,
  at,
  Base,
  defineGame,
  defineModule,
  defineObject,
  defineStage,
  defineState,
  grab,
  impact,
  variable,
} from 'statedef';
import { play } from 'statedef/vitest';
import { describe, expect, test } from 'vitest';
import { findCombos, frameReport, fuzz, lineUpFor } from '../../src/analysis/index.js';
import { character, strike, swing } from '../support/fixtures.js';

const BUDGET = { budget: 60_000 };
const LINK = { onHit: 4, pushback: 0 };

describe('a jab that needs three power-ups', () => {
  const fighterWith = (power, gain) => {
    const dealingHit = (self, hit) => {
      hit.damage = 10 * self.get(power);
    };
    const jab = strike(1000, LINK, { name: 'Jab', canEnter: (self) => self.get(power) >= 3, dealingHit });
    const addons = [at(5, (self) => self.add(power, gain)), after(10, Base.idle)];
    const commands = [
      { input: 'LP', to: 1000 },
      { input: 'HP', to: 1001 },
    ];
    return character([jab, { id: 1001, name: 'Focus', components: { control: false }, addons }], {
      variables: [power],
      commands,
    });
  };
  const gated = [{ id: 1000, name: 'Jab', obstacles: ['condition'] }];

  test.each([undefined, 'team'])('is reached by performing them (scope %s)', (scope) => {
    const fighter = fighterWith(variable('power', 0, { scope }), 1);
    const [infinite] = findCombos(fighter, BUDGET).infinites;
    expect(infinite.moves.slice(0, 4)).toEqual(['Focus', 'Focus', 'Focus', 'Jab']);
    const { moves, unreached } = frameReport(fighter);
    expect([moves[0].name, moves[0].damage, unreached.states]).toEqual(['Jab (after 3 × Focus)', 30, []]);
    expect(play({ teams: [[fighter], [fighter]], p1: moves[0].script })).toCombo({ hits: 1, damage: 30 });
  });

  test('is named where they cannot be had, and marked in the frame data', () => {
    const fighter = fighterWith(variable('power'), 0);
    expect(findCombos(fighter, BUDGET)).toMatchObject({ infinites: [], unreached: { states: gated } });
    expect(frameReport(fighter)).toMatchObject({ moves: [{ forced: true }, {}], unreached: { states: gated } });
    expect(fuzz(fighter, { ticks: 600 }).unreached.states).toEqual(gated);
  });

  test.each([undefined, 'team'])('is reached by each analysis from a start that has them (scope %s)', (scope) => {
    const fighter = fighterWith(variable('power', 0, { scope }), 0);
    const p1 = { variables: { power: 3 } };
    expect(findCombos(fighter, { ...BUDGET, p1 }).infinites).toHaveLength(1);
    expect(frameReport(fighter, { p1 }).moves[0]).toMatchObject({ input: 'LP', damage: 30 });
    expect(fuzz(fighter, { ticks: 600, p1 }).unreached.states).toEqual([]);
  });

  test('and a misspelt variable is refused', () => {
    const options = lineUpFor(fighterWith(variable('power'), 0), { p2: { variables: { powr: 3 } } });
    expect(() => play(options)).toThrow(/"powr" is no variable of Tester. Did you mean "power"/);
  });
});

test('a form is analysed where it is asked for or entered, and else named', () => {
  const commands = [{ input: 'MP', to: 1001 }];
  const wolf = { modules: [defineModule({ name: 'wolf', states: [strike(1001, LINK, { name: 'Bite' })], commands })] };
  const stuck = character([strike(1000)], { commands: [{ input: 'LP', to: 1000 }], forms: { wolf } });
  const plain = findCombos(stuck, BUDGET);
  expect([plain.infinites, plain.unreached.limits[0]]).toEqual([[], expect.stringContaining('wolf')]);
  expect(findCombos(stuck, { ...BUDGET, p1: { form: 'wolf' } }).infinites[0].loop.moves).toEqual(['Bite']);
  expect(frameReport(stuck, { p1: { form: 'wolf' } }).moves.map(({ input }) => input)).toEqual(['LP', 'MP']);
  const howl = {
    id: 1000,
    components: { control: false },
    addons: [at(3, (self) => self.setForm('wolf')), after(6, Base.idle)],
  };
  const changing = character([howl], { commands: [{ input: 'LP', to: 1000 }], forms: { wolf } });
  expect(findCombos(changing, BUDGET).infinites[0].loop.moves).toEqual(['Bite']);
});

test('a partner assists in combos, and is no dead end for fuzz', () => {
  const fighter = character(
    [
      strike(
        1000,
        { hitstun: 40, pushback: 0 },
        { canEnter: (self) => self.enemy.comboHits === 0 || self.role === 'assist' },
      ),
    ],
    {
      commands: [{ input: 'LP', to: 1000 }],
    },
  );
  const situation = { p1: { partners: [fighter] } };
  expect(findCombos(fighter, BUDGET).combos).toEqual([]);
  const [{ moves, script, hits }] = findCombos(fighter, { ...BUDGET, ...situation }).combos;
  expect(moves).toContain('Call assist');
  expect(
    play({ ...lineUpFor(fighter, situation), p1: script }).p2.trace.events.filter(({ type }) => type === 'hit'),
  ).toHaveLength(hits);
  expect(fuzz(fighter, { ticks: 1200, p1: situation.p1, p2: situation.p1 }).failures).toEqual([]);
});

test('frame data has the damage of an air throw, and marks an attack that never hit', () => {
  const held = defineState({ id: 1002, type: 'customHitReceive', components: { control: false } });
  const slam = {
    id: 1001,
    type: 'attack',
    components: { control: false },
    addons: [impact(5, { damage: 120 }), after(20, Base.idle)],
  };
  const components = { control: false, animation: 'jab', contact: { ground: Base.land } };
  const reach = {
    id: 1000,
    type: 'attack',
    stance: 'air',
    components,
    addons: [grab({ to: 1001, reaction: held, against: 'air' }), after(12, Base.fall)],
  };
  const sky = strike(1003, {}, { name: 'Sky', components: { animation: 'sky' } });
  const commands = [
    { input: 'HP', to: 1000, stance: 'air' },
    { input: 'LP', to: 1003 },
  ];
  const fighter = character([reach, slam, held, sky], {
    commands,
    animations: { sky: swing(3, 2, 7, [[0, 900, 50, 950]]) },
  });
  const { moves, unreached } = frameReport(fighter);
  expect(moves).toMatchObject([
    { name: '1000 (on a jump)', damage: 120 },
    { name: 'Sky', missed: true },
  ]);
  expect(unreached.limits[0]).toContain('1003 Sky');
  const { script, opponentScript, distance } = moves[0];
  expect(play({ teams: [[fighter], [fighter]], distance, p1: script, p2: opponentScript })).toCombo({
    hits: 1,
    damage: 120,
  });
});

test('frame data pays what a move costs, and shows it', () => {
  const cost = [{ variable: variable('drive'), amount: 200 }];
  const fighter = character([strike(1000, {}, { cost })], { commands: [{ input: 'LP', to: 1000 }] });
  expect(frameReport(fighter).moves).toMatchObject([{ input: 'LP', costs: ['200 drive'] }]);
  expect(frameReport(fighter, { p1: { variables: { drive: 0 } } }).unreached.states).toMatchObject([
    { obstacles: ['costs'] },
  ]);
});

describe("by the simulation's time", () => {
  const stopping = (ticks) => {
    const onEnter = (self) => {
      self.superFreeze(ticks);
      self.ignoreFreeze(ticks);
    };
    const stop = {
      id: 1001,
      name: 'Stop',
      meterCost: 500,
      components: { control: false },
      onEnter,
      addons: [after(10, Base.idle)],
    };
    const commands = [
      { input: 'LP', to: 1000 },
      { input: 'HP', to: 1001 },
    ];
    return character([strike(1000, { onHit: -2, pushback: 0, hitstop: 0 }, { name: 'Jab' }), stop], { commands });
  };

  test('combos attack within a freeze', () => {
    // The freeze has ticks 2 to 61, and jabs of 12 ticks from tick 11 on land on 14, 26, 38, 50 and 62.
    const [best] = findCombos(stopping(60), { ...BUDGET, meter: 500 }).combos;
    expect(best.hits).toBeGreaterThanOrEqual(5);
    expect(
      play({ teams: [[stopping(60)], [stopping(60)]], meter: 500, p1: best.script, p2: { guard: 'afterFirstHit' } }),
    ).toCombo({ hits: best.hits });
  });

  test('a fighter who is frozen for longer than fuzz waits is not stuck', () => {
    const long = character([strike(1000, {}, { on: { hitLanded: (self) => self.struck.slow(0, 700) } })], {
      commands: [{ input: 'LP', to: 1000 }],
    });
    expect(fuzz(long, { ticks: 600 }).failures).toEqual([]);
  });

  test('fuzz gives up on a stage that throws on the first tick, and says so', () => {
    const onTick = () => {
      throw new Error('planted');
    };
    const trap = defineObject({
      name: 'Trap',
      animations: { idle: swing(1, 0, 0) },
      states: [defineState({ id: 0, onTick })],
    });
    const stage = defineStage({ name: 'Broken', width: 900, objects: [{ object: trap, x: 300 }] });
    const report = fuzz(character(), { stage, game: defineGame({ title: 'Broken' }), ticks: 6000 });
    expect(report.failures).toMatchObject([{ kind: 'error' }]);
    expect(report.ticks).toBeLessThan(100);
    expect(report.unreached.limits).toEqual([expect.stringContaining('end each match early')]);
  });
});
