import { createCpu, defineGame, formatReplay, parseReplay, playReplay, recordReplay, roundRules } from 'statedef';
import { rook, vesper } from 'statedef/roster';
import { expect, test } from 'vitest';
import bundled from '../../game.js';
import { outcomeOf } from '../../src/game/play/outcome.js';
import { matchOf } from '../../src/game/play/plan.js';
import { systemsOf } from '../../src/game/play/systems.js';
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

test("a system's formats cannot have other rules under a name that the game uses", () => {
  const ring = () => [{ name: 'Ring', rules: roundRules({ name: 'Ring' }) }];
  const formats = ring();
  const gameWith = (own) =>
    defineGame({ title: 'Two', formats, systems: [defineGame({ title: 'Two', name: 'Other', formats: own })] });
  expect(() => gameWith(ring())).toThrow(/systems\[0\]\.formats\[0\]\.rules.*other rules are named "Ring"/);
  expect(gameWith(formats).systems).toHaveLength(1);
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
