import {
  Base,
  createMatch,
  formatReplay,
  Input,
  parseReplay,
  playReplay,
  recordReplay,
  roundRules,
  sceneOf,
} from 'statedef';
import { describe, expect, test } from 'vitest';
import { announcementOf } from '../../src/pixi/hud/announcement.js';
import { character, duel, dummy, field, run, stepsUntil } from '../support/fixtures.js';

const inPhase = (match, phase, inputs?) => stepsUntil(match, () => match.round.phase === phase, inputs);
const ringOut = roundRules({ name: 'ring', endings: [{ reason: 'Ring out', loses: ({ x }) => Math.abs(x) > 100 }] });

describe('an ending of the author', () => {
  test.each([
    ['the left one', [Input.Left, 0], 2],
    ['the right one', [0, Input.Right], 1],
    ['both', [Input.Left, Input.Right], 0],
  ])('decides the round when %s walks out, and is announced', (_, inputs, winner) => {
    const { match } = duel(dummy, dummy, { rules: ringOut });
    inPhase(match, 'fight');
    // From 25 pixels out, at 2 a tick.
    expect(inPhase(match, 'ko', inputs)).toBe(38);
    expect([match.round.winner, match.round.reason, announcementOf(sceneOf(match)).text]).toEqual([
      winner,
      'Ring out',
      'RING OUT',
    ]);
    stepsUntil(match, () => match.round.number === 2);
    expect([1, 2].map((team) => match.round.wins(team))).toEqual([+(winner === 1), +(winner === 2)]);
    expect(match.round.reason).toBeUndefined();
  });

  test('can be a win, and leaves knockouts as they were', () => {
    const rules = roundRules({
      name: 'race',
      bestOf: 1,
      endings: [{ reason: 'Full', wins: ({ meter }) => meter === 1000 }],
    });
    const ends = [(p1) => p1.addMeter(1000), (p1) => p1.damage(1000)].map((act) => {
      const { match, p1 } = duel(dummy, dummy, { rules });
      inPhase(match, 'fight');
      act(p1);
      inPhase(match, 'over');
      return [match.round.winner, match.round.reason];
    });
    expect(ends).toEqual([
      [1, 'Full'],
      [2, undefined],
    ]);
  });

  test('is replayed, also with the length that a menu chose', () => {
    const { match } = duel(dummy, dummy, { rules: ringOut.withSettings({ bestOf: 1 }) });
    const recorder = recordReplay(match);
    while (match.round.phase !== 'over') {
      match.step([Input.Left, 0]);
      recorder.record([Input.Left, 0]);
    }
    const replay = parseReplay(formatReplay(recorder.replay()));
    const player = playReplay(replay, [dummy, field, ringOut]);
    player.seek(replay.ticks);
    expect([player.divergence, player.warnings, player.match.round.reason]).toEqual([undefined, [], 'Ring out']);
    expect(() => playReplay(replay, [dummy, field])).toThrow(/needs the rules "ring"/);
  });

  test.each([
    [{ endings: [{ reason: 'Out', loses: () => true }] }, /need a name of their own/],
    [{ name: 'own', endings: [{ reason: 'Out' }] }, /endings\[0\].*either wins or loses/],
  ])('is checked', (options, message) => {
    expect(() => roundRules(options)).toThrow(message);
  });
});

describe('teams that take turns', () => {
  const [a, b, c, d, e] = [...'ABCDE'].map((name) => character([], { name }));
  const start = (
    rules,
    teams = [
      [a, b, c],
      [d, e],
    ],
  ) => createMatch({ stage: field, teams, teamMode: 'turns', rules });
  const onPoint = (match) => match.fighters.filter(({ role }) => role === 'point');

  /** Plays a round in which each on point loses this much, and gives who fights the next, or the winner. */
  function round(match, ...damage) {
    const { number } = match.round;
    inPhase(match, 'fight');
    for (const [i, fighter] of onPoint(match).entries()) fighter.damage(damage[i]);
    stepsUntil(match, () => match.round.number > number || match.round.phase === 'over');
    return match.round.phase === 'over'
      ? match.round.winner
      : onPoint(match)
          .map(({ name, health }) => name + health)
          .join();
  }

  test('send in the next fighter for each that loses, until a team has none', () => {
    const match = start(roundRules());
    expect([match.playerCount, match.round.winsNeeded]).toEqual([2, 3]);
    expect([round(match, 1000, 300), round(match, 200, 1000), round(match, 1000, 0), round(match, 0, 1000)]).toEqual([
      'B1000,D1000',
      'B1000,E1000',
      'C1000,E1000',
      1,
    ]);
  });

  test("keep the winner's health where the rules carry it", () => {
    const match = start(roundRules({ name: 'survival', carry: ({ health }) => ({ health, meter: 7 }) }));
    expect([round(match, 1000, 300), round(match, 1000, 300), round(match, 1000, 300)]).toEqual([
      'B1000,D700',
      'C1000,D400',
      2,
    ]);
    expect(match.fighters[3].meter).toBe(7);
  });

  test('keep a living fighter alive, however little of its health is carried', () => {
    expect(round(start(roundRules({ name: 'worn', carry: () => ({ health: 0.2 }) })), 1000, 0)).toBe('B1,D1');
  });

  test.each([
    [{ helth: 100 }, /what carry returns, helth: .*health/],
    [100, /what carry returns/],
  ])('refuse a carry of %j', (carried, message) => {
    expect(() => round(start(roundRules({ name: 'odd', carry: () => carried })), 1000, 0)).toThrow(message);
  });

  test('lose both fighters to a draw, and the one behind to the clock', () => {
    const match = start(roundRules({ seconds: 1 }), [
      [a, b, c],
      [c, d, e],
    ]);
    expect([round(match, 1000, 1000), round(match, 0, 1), round(match, 0, 0)]).toEqual([
      'B1000,D1000',
      'B1000,E1000',
      1,
    ]);
    expect(round(start(roundRules(), [[a], [b]]), 1000, 1000)).toBe(0);
  });

  test('cannot tag or call for help, and only the one on point obeys', () => {
    const match = start(roundRules());
    inPhase(match, 'fight');
    for (const input of [Input.S1, 0, Input.S2, 0, Input.Down]) run(match, 3, [input, 0]);
    expect(match.fighters.slice(0, 3).map(({ stateId }) => stateId)).toEqual([Base.crouch, Base.bench, Base.bench]);
  });
});
