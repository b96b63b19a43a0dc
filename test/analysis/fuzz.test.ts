import {
  after,
  Base,
  defineGame,
  defineModule,
  defineRules,
  defineState,
  deriveCharacter,
  Input,
  when,
} from 'statedef';
import { play } from 'statedef/vitest';
import { expect, test } from 'vitest';
import { fuzz } from '../../src/analysis/index.js';
import { formatReplay, parseReplay, playReplay, verifyReplay } from '../../src/replay/index.js';
import { character, strike } from '../support/fixtures.js';

const TICKS = 2400;

/** A character with a jab, and these states behind an input. */
function planted(states, input = '236K') {
  const own = states.map((state) => ({ components: { control: false }, ...state }));
  const commands = [
    { input: 'LP', to: 1000 },
    { input, to: states[0].id },
  ];
  return character([strike(1000), ...own], { commands });
}

function onlyFailure(fighter, ticks = TICKS) {
  const { failures } = fuzz(fighter, { ticks });
  expect(failures).toHaveLength(1);
  const [failure] = failures;
  const again = () => play({ teams: [[fighter], [fighter]], ...failure.play });
  return { ...failure, replay: parseReplay(formatReplay(failure.replay)), again };
}

test('a dead end is found and shrunk to its command', () => {
  const fighter = planted([{ id: 2000, name: 'Trap' }]);
  const { kind, message, play: start, replay } = onlyFailure(fighter);
  expect([kind, message]).toEqual(['stuck', expect.stringContaining('state 2000 (Trap)')]);
  expect([start.p1, start.p2].toSorted()).toEqual([expect.stringMatching(/^236[LMH]K$/), '5*3']);
  const player = playReplay(replay, [fighter]);
  player.seek(replay.ticks);
  expect(player.match.fighters.map(({ stateId }) => stateId)).toContain(2000);
  expect(player.divergence).toBeUndefined();
});

test('a dead end behind a follow-up that needs contact is found', () => {
  const opener = strike(1000, {}, { commands: [{ input: '214P', to: 2000, needs: 'moveContact' }] });
  const fighter = character([opener, { id: 2000 }], { commands: [{ input: 'LP', to: 1000 }] });
  const { kind, again, replay } = onlyFailure(fighter, 12_000);
  expect(kind).toBe('stuck');
  expect(again().fighters.map(({ end }) => end.stateId)).toContain(2000);
  // The jab's startup and hitstop, the motion, and two seconds to watch.
  expect(replay.ticks).toBeLessThanOrEqual(4 + 8 + 3 + 120);
});

test('states that only lead to each other are one dead end', () => {
  const fighter = planted([
    { id: 2000, addons: [after(7, 2001)] },
    { id: 2001, addons: [after(5, 2000)] },
  ]);
  expect(onlyFailure(fighter).message).toContain('state 2000');
});

test('floating for ever is stuck, even with control', () => {
  const floating = { id: 2000, stance: 'air', components: { control: { movement: false }, moveZ: { speed: 0.1 } } };
  expect(onlyFailure(planted([floating])).kind).toBe('stuck');
});

test.each([
  ['a command', { commands: [{ input: '63214K', to: Base.idle }] }],
  ['a button that a hook reads', { addons: [when((self) => self.holds(Input.HK), Base.idle)] }],
  ['five seconds', { addons: [after(300, Base.idle)] }],
])('a state that waits for %s is not stuck', (_, exit) => {
  expect(fuzz(planted([{ id: 2000, ...exit }]), { ticks: TICKS })).toEqual({
    ticks: TICKS,
    failures: [],
    unvisited: [],
    unreached: { states: [], limits: [] },
  });
});

test('an error is shrunk to a replay that throws it again', () => {
  const onTick = (self) => {
    if (self.stateTime === 20) throw new Error('planted');
  };
  const fighter = planted([{ id: 2000, onTick, addons: [after(30, Base.idle)] }]);
  const { kind, message, replay, again } = onlyFailure(fighter);
  expect([kind, message, replay.ticks]).toEqual(['error', expect.stringContaining('state 2000, tick 23: planted'), 23]);
  expect(() => verifyReplay(replay, [fighter])).toThrow('planted');
  expect(again).toThrow('planted');
});

test('a hook that keeps a counter of its own is a desync', () => {
  let calls = 0;
  const onEnter = (self) => self.setPosition(++calls % 97);
  const { kind, message, replay, again } = onlyFailure(planted([{ id: 2000, onEnter, addons: [after(9, Base.idle)] }]));
  expect([kind, message, replay.ticks]).toEqual(['desync', expect.stringContaining('state 2000'), 3]);
  expect(again).toThrow('differs after a rollback');
});

test('the seed decides the play, and states that it never reached are listed', () => {
  const fighter = planted([{ id: 2000 }, { id: 2001, name: 'Orphan' }]);
  const ticksOf = (seed) => fuzz(fighter, { seed, ticks: 600 });
  expect(ticksOf(5)).toEqual(ticksOf(5));
  expect(ticksOf(5).unvisited).toEqual([{ id: 2001, name: 'Orphan' }]);
});

test("a game's rules that name another winner after the bell break an invariant", () => {
  const isOut = ({ match }) => match.fighters.some(({ health }) => health === 0);
  const states = [
    defineState({ id: 0, onEnter: ({ referee }) => referee.setPhase('fight'), addons: [when(isOut, 1)] }),
    defineState({
      id: 1,
      onEnter: ({ referee }) => referee.setPhase('ko'),
      onTick: ({ referee, stateTime }) => referee.setWinner(stateTime < 5 ? 1 : 2),
    }),
  ];
  const fighter = character([strike(1000, { damage: 100 })], { commands: [{ input: 'LP', to: 1000 }] });
  const game = defineGame({ title: 'Fickle', rules: defineRules({ name: 'fickle', states }) });
  const { failures } = fuzz(fighter, { game, ticks: 3000 });
  expect(failures).toMatchObject([
    {
      kind: 'bell',
      message: 'the winner of round 1 changed from 1 to 2 after the bell',
      play: { rounds: true, health: 60 },
    },
  ]);
  expect(play({ game, teams: [[fighter], [fighter]], ...failures[0].play }).match.round.winner).toBe(2);
});

test('some matches start with so little health that they come to a knockout', () => {
  const onTick = (self) => {
    if (self.match.round.phase === 'ko') throw new Error('knocked out');
  };
  // At full health it would take 17 such jabs in the ten seconds of a match.
  const weak = character([strike(1000, { damage: 60 })], { commands: [{ input: 'P', to: 1000 }] });
  const watched = deriveCharacter(weak, { modules: [defineModule({ name: 'watch', onTick })] });
  const [failure] = fuzz(watched, { ticks: 6000 }).failures;
  expect(failure).toMatchObject({ kind: 'error', play: { rounds: true, health: 60 } });
});
