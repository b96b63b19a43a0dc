import {
  after,
  attack,
  Base,
  defineGame,
  defineModule,
  defineProjectile,
  defineSelector,
  defineState,
  Input,
  reversal,
  spawn,
  when,
} from 'statedef';
import { play } from 'statedef/vitest';
import { expect, test } from 'vitest';
import { compareFrameData, frameData } from '../../src/analysis/index.js';
import { character, field, strike, swing } from '../support/fixtures.js';

const pick = (moves, ...keys) => moves.map((move) => keys.map((key) => move[key]));

/** Each row's script, played from its distance, deals the row's damage. */
function expectPlayable(fighter, moves, game) {
  for (const { script, distance, damage, onHit } of moves) {
    const { p1 } = play({ game, teams: [[fighter], [fighter]], stage: field, distance, p1: script, syncTest: false });
    expect([script, p1.combos[0]?.damage, p1.advantage]).toEqual([script, damage, onHit]);
  }
}

test.each([
  ["a parry's answer", { addons: [reversal({ to: 1001 }), after(20, Base.idle)] }, {}],
  ['a state that a hook enters', { addons: [after(20, Base.idle)], targets: [1001] }, {}],
  ['an answer in the air', { addons: [after(20, Base.idle)], targets: [1001] }, { stance: 'air' }],
])('%s, which inherits the lack of control, has its recovery', (_, opener, own) => {
  const answer = strike(1001, {}, { ...own, components: { control: undefined, animation: 'answer' } });
  const states = [{ id: 1000, components: { control: false }, ...opener }, answer];
  const fighter = character(states, { animations: { answer: swing(6, 3, 12) }, commands: [{ input: 'HP', to: 1000 }] });
  const [, move] = frameData(fighter);
  expect(move).toMatchObject({ state: 1001, input: null, startup: 7, active: 3, recovery: 12, total: 21 });
  // It hits on tick 7 of 21, for 14 ticks of stun.
  if (!own.stance) expect(move.onHit).toBe(14 - (21 - 7));
});

test('one fireball has one set of numbers, pressed or let go', () => {
  const flying = defineState({
    id: 0,
    type: 'attack',
    components: { moveX: { speed: 2 } },
    addons: [attack({ damage: 50 })],
  });
  const animations = { idle: { frames: [{ ticks: 1, hit: [[-5, -5, 5, 5]] }] } };
  const shot = defineProjectile({ name: 'Shot', animations, states: [flying] });
  const cast = {
    id: 1001,
    type: 'attack',
    components: { control: false },
    addons: [spawn(9, shot, { x: -10, z: 40 }), after(30, Base.idle)],
  };
  const commands = [
    { input: 'LP', to: 1000 },
    { input: '236P', to: 1001 },
    { input: '236]P[', to: 1001 },
  ];
  const fighter = character([strike(1000), cast], { commands });
  const [, pressed, released] = frameData(fighter);
  expect([pressed.input, released.input]).toEqual(['236P', '236]P[']);
  expect({ ...released, input: '', script: '' }).toEqual({ ...pressed, input: '', script: '' });
  expectPlayable(fighter, [pressed, released]);
});

test('a move that is held has a row for each level', () => {
  const letGo = (self) => !self.holds(Input.HP);
  const addons = [when((self) => letGo(self) && self.stateTime < 20, 1001), when(letGo, 1002), after(50, 1003)];
  const blows = [40, 80, 160].map((damage, i) => strike(1001 + i, { damage }));
  const windUp = { id: 1000, name: 'Smash', type: 'attack', components: { control: false }, addons };
  const fighter = character([windUp, ...blows], { commands: [{ input: 'HP', to: 1000 }] });
  const moves = frameData(fighter);
  // The blow begins on the tick after the last one held, and its startup is 4.
  expect(pick(moves, 'name', 'startup', 'damage')).toEqual([
    ['Smash', 1 + 4, 40],
    ['Smash (held 20)', 20 + 4, 80],
    ['Smash (held 51)', 50 + 4, 160],
  ]);
  expectPlayable(fighter, moves);
});

test('a button that is charged before its release has a row for each level', () => {
  const branches = [{ when: (self) => self.heldTicks(Input.HK) >= 90, to: 1002 }];
  const level = defineSelector({ id: 1000, branches, otherwise: 1001 });
  const states = [
    level,
    strike(1001, { damage: 40 }, { name: 'Weak' }),
    strike(1002, { damage: 120 }, { name: 'Strong' }),
  ];
  const fighter = character(states, { commands: [{ input: ']HK[', to: level }] });
  const moves = frameData(fighter);
  expect(pick(moves, 'name', 'input', 'damage')).toEqual([
    ['Weak', ']HK[', 40],
    ['Strong (charged 90)', ']HK[', 120],
  ]);
  expectPlayable(fighter, moves);
});

test('a sweet spot has a row of its own, from the closest distance that gives it', () => {
  const tip = attack({ damage: 90, when: (self) => self.distance > 59 });
  const state = strike(
    1000,
    { damage: 40, pushback: 0, when: (self) => self.distance <= 59 },
    { name: 'Slash', addons: [tip] },
  );
  const fighter = character([state], { commands: [{ input: 'HP', to: 1000 }] });
  const moves = frameData(fighter);
  expect(pick(moves, 'name', 'distance', 'damage')).toEqual([
    ['Slash', 30, 40],
    ['Slash (at 60 px)', 60, 90],
  ]);
  expectPlayable(fighter, moves);
});

test('a tagged hit box has a row under its tag', () => {
  const slash = swing(3, 2, 7, [
    [15, 20, 45, 70],
    [45, 20, 75, 70],
  ]);
  slash.frames[1].hitTags = ['', 'tip'];
  const results = { boxes: { tip: { damage: 90 } } };
  const state = strike(1000, { damage: 40, results }, { name: 'Slash', components: { animation: 'slash' } });
  const fighter = character([state], { animations: { slash }, commands: [{ input: 'HP', to: 1000 }] });
  const moves = frameData(fighter);
  // The near box ends at 45, and the opponent's hurt box begins 15 before its centre.
  expect(pick(moves, 'name', 'distance', 'damage')).toEqual([
    ['Slash', 30, 40],
    ['Slash (tip)', 60, 90],
  ]);
  expectPlayable(fighter, moves);
});

test("so has a hit on another of the opponent's boxes", () => {
  const hurt = [
    [-15, 0, 15, 80],
    [15, 0, 35, 80],
  ];
  const animations = { idle: { frames: [{ ticks: 1, hurt, hurtTags: ['', 'arm'] }] } };
  const state = strike(1000, { damage: 40, results: { boxes: { arm: { damage: 10 } } } }, { name: 'Poke' });
  const fighter = character([state], { animations, commands: [{ input: 'HP', to: 1000 }] });
  // The jab reaches 55, and so from 70 on only the arm.
  expect(pick(frameData(fighter), 'name', 'damage')).toEqual([
    ['Poke', 40],
    ['Poke (at 70 px)', 10],
  ]);
});

test("a comparison shows what a game's module and timings changed", () => {
  const fighter = character([strike(1000, { knockdown: true }, { name: 'Sweep' })], {
    commands: [{ input: 'LP', to: 1000 }],
  });
  const roll = defineState({ id: 7100, name: 'Roll', components: { control: false }, addons: [after(25, Base.idle)] });
  const modules = [defineModule({ name: 'roll', states: [roll], commands: [{ input: 'MP+HP', to: roll }] })];
  const before = frameData(fighter);
  const changes = compareFrameData(
    before,
    frameData(fighter, { game: defineGame({ title: 'T', modules, timings: { lying: 18 } }) }),
  );
  expect(changes).toMatchObject([
    { name: 'Sweep', fields: [{ field: 'onHit', before: before[0].onHit, after: before[0].onHit - 12 }] },
    { name: 'Roll', input: 'MP+HP', change: 'added' },
  ]);
});

test('a large character keeps the input of a move that only its last move opens', () => {
  const inputs = ['236', '214', '623', '421', '41236', '63214'].flatMap((motion) =>
    ['LP', 'MP', 'HP', 'LK', 'MK', 'HK'].map((button) => motion + button),
  );
  const isOpen = (self) => self.stateId === 1035 || self.previousStateId === 1035;
  const commands = inputs.flatMap((input, i) => [
    { input, to: 1000 + i },
    { input: `${input}+S1`, to: 2000 + i, when: i === 0 ? isOpen : () => false },
  ]);
  const fighter = character(
    commands.map(({ to }) => strike(to)),
    { commands },
  );
  const moves = frameData(fighter, { only: ({ id }) => id === 2000 || id === 2001 });
  expect(pick(moves, 'state', 'input')).toEqual([
    [2000, '63214HK > 236LP+S1'],
    [2001, null],
  ]);
});
