import { createCpu, defineGame, formatReplay, parseReplay, playReplay, recordReplay, roundRules } from 'statedef';
import { rook, vesper } from 'statedef/roster';
import { expect, test } from 'vitest';
import bundled from '../../game.js';
import { nudge } from '../../src/game/cycle.js';
import { outcomeOf } from '../../src/game/play/outcome.js';
import { matchOf, planOf } from '../../src/game/play/plan.js';
import { systemsOf } from '../../src/game/play/systems.js';
import { tallyOf } from '../../src/game/play/tally.js';
import { formatsOf, planOfSetup, setupOf } from '../../src/game/play/versus.js';

const systems = systemsOf(bundled);

test.each(systems)('in $name, an elimination is played to the last fighter, and its saved replay too', (game) => {
  const plan = planOfSetup(game, { ...setupOf(game, formatsOf(game)[3]), seconds: 5 });
  const match = matchOf(plan, 1);
  const recorder = recordReplay(match);
  const cpu = createCpu(match, { player: 0, level: 'hard' });
  while (match.round.phase !== 'over') {
    const inputs = [cpu.input(), 0];
    match.step(inputs);
    recorder.record(inputs);
  }
  const replay = parseReplay(formatReplay(recorder.replay()));
  expect(replay.setup).toMatchObject({ teamMode: 'turns', rules: { name: 'Elimination', settings: { seconds: 5 } } });
  expect([match.fighters.length, outcomeOf(plan, replay).winner]).toEqual([6, 1]);
  const player = playReplay(replay, [bundled]);
  player.seek(Number.POSITIVE_INFINITY);
  expect([player.warnings, player.match.checksum()]).toEqual([[], match.checksum()]);
});

test('a game without formats has the usual three', () => {
  const [game] = systemsOf(defineGame({ title: 'Plain', characters: [rook, vesper] }));
  const playersIn = (format) => matchOf(planOfSetup(game, setupOf(game, format))).playerCount;
  expect(formatsOf(game).map(playersIn)).toEqual([2, 4, 2]);
});

test.each([
  [[{ name: 'Crowd', size: 5 }], /size.*4/],
  [[{ name: 'Alone', teamMode: 'tag' }], /size.*at least 2/],
  [[{ name: 'A' }, { name: 'A' }], /another is named "A"/],
  [['A', 'B'].map((name) => ({ name, rules: roundRules({ name: 'Ring' }) })), /other rules are named "Ring"/],
])('bad formats are refused: %#', (formats, problem) => {
  expect(() => defineGame({ title: 'Bad', formats })).toThrow(problem);
});

test('damage is the health that was lost: with what no hit took, and without overkill', () => {
  const match = matchOf(planOf(systems[0]), 1);
  const { tallies, count } = tallyOf(match);
  const victim = match.fighters[1];
  while (match.round.number === 1) {
    if (match.round.phase === 'fight') victim.damage(333);
    match.step([]);
    count();
  }
  expect(tallies.map(({ damage }) => damage)).toEqual([victim.maxHealth, 0]);
});

test('a volume stops at its ends', () => {
  expect([nudge([0, 1, 2], 0, -1), nudge([0, 1, 2], 2, 1), nudge([0, 1, 2], 1, 1)]).toEqual([0, 2, 2]);
});
