import {
  after,
  attack,
  Base,
  cancel,
  defineGame,
  defineProjectile,
  defineState,
  invulnerable,
  spawn,
  variable,
} from 'statedef';
import { burst, pushblock } from 'statedef/mechanics';
import { rook, vesper } from 'statedef/roster';
import { play } from 'statedef/vitest';
import { describe, expect, test } from 'vitest';
import { compareAnswers, findAnswers } from '../../src/analysis/index.js';
import { character, strike, swing } from '../support/fixtures.js';
import { expectShown } from './shows.js';

const fighterWith = (states, options = {}, inputs = ['LP', 'MP', 'HP']) =>
  character(states, { commands: states.map(({ id }, i) => ({ input: inputs[i], to: id })), ...options });

/** A jab of startup 4 that reaches 70 from centre to centre. */
const jabber = fighterWith([strike(1000, {}, { name: 'Jab' })], { name: 'Jabber' });
/** And a reversal of startup 4. */
const reverser = fighterWith(
  [strike(1000), strike(1001, {}, { name: 'Reversal', addons: [invulnerable({ window: [0, 6] })] })],
  { name: 'Reverser' },
);

function search(fighter, situation = {}) {
  const options = { opponent: jabber, corners: [false], ...situation };
  const report = findAnswers(fighter, options);
  expectShown(fighter, options, report);
  return report;
}

const inputsOf = (replies) => replies.map(({ input, window }) => `${input} ${window}`);

test('a move that is -10 is punished close, and safe at its tip', () => {
  const lance = strike(1000, { onBlock: -10, pushback: 0 }, { components: { animation: 'lance' } });
  const { punishes } = search(fighterWith([lance], { animations: { lance: swing(3, 2, 25, [[15, 20, 185, 70]]) } }));
  expect(punishes.map(({ on, place, advantage, answers }) => [on, place.range, advantage, inputsOf(answers)])).toEqual([
    ['block', 'close', -10, ['LP 7']],
    ['block', 'tip', -10, []],
    ['miss', 'tip', null, []],
  ]);
  // Boxes that only meet at their edges do not overlap.
  expect(punishes.map(({ place }) => place.distance)).toEqual([30, 185 + 15 - 1, 185 + 15]);
});

test('a miss is punished by walking into reach once it can no longer hit', () => {
  const slow = strike(1000, {}, { components: { animation: 'slow' } });
  const { punishes } = search(fighterWith([slow], { animations: { slow: swing(3, 2, 10) } }));
  // It is free on tick 16. The jab needs one tick's walk, from tick 6, and then may begin up to tick 12.
  expect(punishes.find(({ on }) => on === 'miss').answers).toMatchObject([
    { after: ['Walk forward'], tick: 7, window: 6 },
  ]);
});

describe('a cancel on block', () => {
  /** The second move begins on the tick after the first is guarded, and arrives `startup` ticks after that guard. */
  function chain(blockstun, startup, second = {}) {
    const first = strike(1000, { blockstun, pushback: 0 }, { addons: [cancel({ into: [1001] })] });
    const next = strike(1001, second, { components: { animation: 'next' } });
    return fighterWith([first, next], { animations: { next: swing(startup - 1, 2, 20) } });
  }
  const close = ({ strings }) => strings.find(({ place }) => place.range === 'close');

  test('has no gap while the blockstun lasts, and then lets through a reversal, a trade and a jab', () => {
    const through = (startup) => {
      const { gap, answers } = close(search(chain(10, startup), { opponent: reverser }));
      return [gap, answers.map(({ input, outcome }) => `${input} ${outcome}`)];
    };
    expect(through(10)).toEqual([0, []]);
    expect(through(11)).toEqual([1, ['MP hits']]);
    expect(through(14)).toEqual([4, expect.arrayContaining(['MP hits', 'LP trades'])]);
    expect(through(15)).toEqual([5, expect.arrayContaining(['MP hits', 'LP hits'])]);
  });

  test('into an unblockable has no answer without a gap, and one with', () => {
    const trapsOf = (startup, more) =>
      search(chain(10, startup, { guard: 'unblockable' }), { opponent: reverser, ...more }).traps;
    expect(trapsOf(10)).toContainEqual(expect.objectContaining({ kind: 'unblockable', input: 'LP > MP', answers: [] }));
    expect(trapsOf(11)).toEqual([]);
    const [withBurst] = trapsOf(10, { game: defineGame({ title: 'Burst', modules: [burst()] }) });
    expect(withBurst.answers).toMatchObject([{ name: 'Burst', paid: true }]);
  });
});

describe('a blockstring', () => {
  const jab = (onBlock, pushback) => fighterWith([strike(1000, { onBlock, pushback })]);

  test('never ends if a jab of startup 4 is +4, unless pushback or a pushblock ends it', () => {
    expect(search(jab(4, 0)).traps).toMatchObject([{ kind: 'endless', answers: [] }]);
    expect(search(jab(3, 0)).traps).toEqual([]);
    expect(search(jab(4, 6)).traps).toEqual([]);
    expect(search(jab(4, 0), { game: defineGame({ title: 'Push', modules: [pushblock()] }) }).traps).toEqual([]);
  });

  test('that needs a walk between its attacks is found', () => {
    expect(search(jab(12, 16)).traps[0].loop).toMatch(/6\*\d/);
  });
});

describe('after a knockdown', () => {
  const sweep = strike(1000, { knockdown: true, launch: { x: 0, z: 6 } }, { name: 'Sweep' });

  test('an attack is meaty on as many ticks as it is active', () => {
    const lasting = strike(1001, {}, { components: { animation: 'lasting' } });
    const [{ meaty }] = search(fighterWith([sweep, lasting], { animations: { lasting: swing(3, 6, 5) } })).knockdowns;
    expect(inputsOf(meaty)).toEqual(['MP 6', 'LP 2']);
  });

  test('a jump is safe against a slow reversal, and not against one that hits at once', () => {
    const dive = strike(1001, {}, { stance: 'air', components: { animation: 'dive', contact: { ground: Base.land } } });
    const commands = [
      { input: 'LP', to: 1000 },
      { input: 'HK', to: 1001, stance: 'air' },
    ];
    const fighter = character([sweep, dive], { commands, animations: { dive: swing(2, 20, 5, [[-60, -10, 60, 40]]) } });
    const reversing = (before) => {
      const addons = [invulnerable({ window: [0, 9] })];
      const animations = { up: swing(before, 3, 20, [[-200, 0, 200, 200]]) };
      return fighterWith([strike(1000, {}, { addons, components: { animation: 'up' } })], { name: 'Up', animations });
    };
    const [scene] = search(fighter, { opponent: reversing(3) }).knockdowns;
    expect(scene.safeJumps).toMatchObject([{ input: 'j.HK' }]);
    const p1 = `${scene.safeJumps[0].script} until:landing 1*30`;
    const teams = [[fighter], [reversing(3)]];
    const wakesAt = play({ teams, p1: 'LP' }).p2.states.at(-1).tick;
    const { events } = play({ teams, p1, p2: `5*${wakesAt - 1} LP` });
    expect(events.filter(({ actor, other }) => actor === 1 && other === 0).map(({ type }) => type)).toContain('block');
    expect(search(fighter, { opponent: reversing(0) }).knockdowns[0].safeJumps).toEqual([]);
  });

  test('a meaty unblockable has no answer, but for a reversal', () => {
    const crusher = strike(1001, { guard: 'unblockable' }, { components: { animation: 'crush' } });
    const fighter = fighterWith([sweep, crusher], { animations: { crush: swing(20, 2, 5) } });
    expect(search(fighter).traps.map(({ input }) => input)).toContain('LP, MP');
    expect(search(fighter, { opponent: reverser }).traps).toEqual([]);
  });

  test('a low projectile and an overhead on the same tick have no answer', () => {
    const components = { animation: 'jab', moveX: { speed: 0.5 } };
    const rolling = defineState({ id: 0, type: 'attack', components, addons: [attack({ damage: 9, guard: 'low' })] });
    const animations = { jab: swing(0, 1, 0, [[0, 0, 10, 10]]) };
    const roller = defineProjectile({ name: 'Roller', lifetime: 90, animations, states: [rolling] });
    const cast = defineState({
      id: 1001,
      components: { control: false },
      addons: [spawn(1, roller), after(4, Base.idle)],
    });
    const trapsWith = (guard) => search(fighterWith([sweep, cast, strike(1002, { guard })])).traps;
    expect(trapsWith('high').map(({ input }) => input)).toContain('LP, MP, HP');
    expect(trapsWith('low')).toEqual([]);
  });
});

test('it names what it did not reach, and reaches it from the right start', () => {
  const [rage, drive] = [variable('rage'), variable('drive')];
  const states = [
    strike(1000, { onBlock: -6 }),
    strike(1001, {}, { name: 'Rage', canEnter: (self) => self.get(rage) > 0 }),
    strike(1002, {}, { name: 'Drive', cost: [{ variable: drive, amount: 200 }] }),
  ];
  const fighter = fighterWith(states, { variables: [rage] });
  const plain = search(fighter, { opponent: fighter });
  const gated = [{ id: 1001, name: 'Rage', obstacles: ['condition'] }];
  expect(plain.unreached).toMatchObject({ states: gated, answers: gated });
  expect(plain.punishes[0].answers).toContainEqual(expect.objectContaining({ name: 'Drive', paid: true }));
  const sides = { p1: { variables: { rage: 1 } }, p2: { variables: { drive: 0 } } };
  const { unreached } = search(fighter, { opponent: fighter, ...sides });
  expect([unreached.states, unreached.answers.map(({ name }) => name)]).toEqual([[], ['Rage', 'Drive']]);
});

test('a comparison lists what a change has done', () => {
  const [before, later] = [-4, -6].map((onBlock) => search(fighterWith([strike(1000, { onBlock, pushback: 0 })])));
  expect(compareAnswers(before, before)).toEqual([]);
  const close = compareAnswers(before, later).filter(({ place }) => place.range === 'close');
  expect(close.map((change) => [change.what, change.before, change.after])).toEqual([
    ['advantage', '-4', '-6'],
    ['Jab (LP)', 'hits, window 1, damage 30', 'hits, window 3, damage 30'],
  ]);
});

test("the scripts for Vesper's jab and its charged cancels do what they say, with a partner on the bench", () => {
  const options = { opponent: rook, p1: { partners: [rook] }, corners: [true], only: ({ id }) => id === 1100 };
  const report = findAnswers(vesper, options);
  expect(report.strings.map(({ input }) => input)).toContain('LP > [4]6LP');
  expect(expectShown(vesper, options, report, 5)).toBeGreaterThan(10);
});
