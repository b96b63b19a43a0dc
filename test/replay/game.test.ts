import { readFileSync } from 'node:fs';
import { after, Base, defineGame, defineModule, defineState, formatReplay, parseReplay, playReplay } from 'statedef';
import { expect, test } from 'vitest';
import { play, verifyReplay } from '../../src/replay/index.js';
import { duelist, game } from '../fixtures/replay-game.content.js';
import { character, strike } from '../support/fixtures.js';
import { boxer, entries, spar } from './boxer.js';

const teams = [[duelist], [duelist]];
const bout = (options = {}) => play({ game, teams, p1: 'A until:control 236B', p2: '5*120 C+D', ...options });
const stored = readFileSync(new URL('../fixtures/replay-game.replay', import.meta.url), 'utf8');

test("a script is played with the game's modules, settings and buttons, and without its rounds", () => {
  const trace = bout();
  expect(entries(trace.p1, 1100)).toEqual([1]);
  expect(entries(trace.p2, 7000)).toEqual([121]);
  expect(entries(trace.p2, Base.getUp)[0] - entries(trace.p2, Base.lying)[0]).toBe(10);
  expect(trace.table()).toMatch(/\| 5A .*\| 6B .*\| 5C\+D /s);
  expect(bout({ p1: '[4]6' }).ticks[21].inputs[0]).toBe('6');
  expect(bout({ rounds: true, ticks: 5 }).match.round.phase).toBe('intro');
});

test("errors and refusals name the game's buttons", () => {
  expect(() => bout({ p1: '5E' })).toThrow('"E" is not a button (A, B, C, D');
  expect(() => bout({ p1: 'A > qcf+B' })).toThrow('as in A until:contact 236B');
  expect(bout({ p1: 'D 5*9 A 5 A' }).p1.refusals.map(({ input }) => input)).toEqual(['5D', 'A']);
});

test('a replay names its game, and has the setup, inputs and checkpoints that it has always had', () => {
  expect(formatReplay(bout().replay())).toContain('\ngame "Four Buttons"\n');
  expect(bout().replay()).toMatchObject(parseReplay(stored));
  expect(formatReplay(parseReplay(stored))).toBe(stored);
});

test('a replay finds its game, also as a further system, and its characters in that game', () => {
  const outer = defineGame({ title: 'Outer', characters: [duelist], systems: [game] });
  for (const content of [[game], [outer]]) {
    expect(verifyReplay(parseReplay(stored), content)).toMatchObject({ warnings: [], divergence: undefined });
  }
  expect(() => playReplay(parseReplay(stored), [duelist])).toThrow('needs the game "Four Buttons", and was given none');
});

test('a change to the game shows in its replays', () => {
  const { warnings, divergence } = verifyReplay(parseReplay(stored), [game.with({ modules: [] })]);
  expect(warnings).toEqual(['character Duelist has changed since the replay was recorded']);
  expect(divergence.message).toContain('fighter 2 (Duelist): x is');
});

test('a game that changes nothing leaves no mark, and a replay without a game gets no modules', () => {
  const plain = defineGame({ title: 'Plain' });
  const replay = spar('LP').replay();
  expect(formatReplay(spar('LP', { game: plain }).replay())).toBe(formatReplay(replay));
  expect(playReplay(replay, [boxer, plain]).match.game).toBe(plain);
  expect(playReplay(replay, [boxer, game])).toMatchObject({ warnings: [], match: { game: undefined } });
});

test('a command that needs no control does not count as being free', () => {
  const rise = defineState({ id: 7100, components: { control: false }, addons: [after(20, Base.idle)] });
  const commands = [{ input: 'MK', to: rise, needs: 'nothing', stance: 'lying' }];
  const rising = defineGame({ title: 'Rise', modules: [defineModule({ name: 'rise', states: [rise], commands })] });
  const { p1, p2 } = spar('HK', { game: rising, p2: `until:${Base.lying} MK` });
  // The sweep's owner is free on tick 21.
  expect(p1.advantage).toBe(entries(p2, 7100)[0] + 20 - 21);
});

test('nor does a follow-up, but a move on the first free tick does', () => {
  const wait = { id: 1001, components: { control: false }, addons: [after(30, Base.idle)] };
  const opener = strike(1000, { hitstop: 0, hitstun: 14 }, { commands: [{ input: 'MP', to: 1001 }] });
  const commands = [
    { input: 'LP', to: 1000 },
    { input: 'HP', to: 1001 },
  ];
  const fighter = character([opener, wait], { commands });
  const advantageOf = (p1) => play({ teams: [[fighter], [fighter]], p1 }).p1.advantage;
  // Alone, the move ends after tick 12. The follow-up takes ticks 7 to 36.
  expect(advantageOf('LP')).toBe(6);
  expect(advantageOf('LP until:control HP')).toBe(6);
  expect(advantageOf('LP 5*5 MP')).toBe(6 - (36 - 12));
});
