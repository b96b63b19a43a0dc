import { createMatch, defineGame, deriveCharacter, recordReplay } from 'statedef';
import * as mechanics from 'statedef/mechanics';
import { dojo, rook, vesper } from 'statedef/roster';
import { describe, expect, test } from 'vitest';
import { character, still } from '../support/fixtures.js';
import { bout, golem, outcomes } from './bout.js';

const { airDash, burst, parry, run } = mechanics;
const ALL = Object.values(mechanics);

describe('in a game', () => {
  test('all of them fit on the roster without a warning, in either order', () => {
    const modules = ALL.map((mechanic) => mechanic());
    for (const order of [modules, modules.toReversed()])
      expect(defineGame({ title: 'All', characters: [rook, vesper, golem], modules: order }).warnings).toEqual([]);
    expect(modules.map(({ name }) => name)).toEqual(Object.keys(mechanics));
  });

  test('one character can lack a mechanic, or tune it', () => {
    const result = (changes) => {
      const { p1, blow } = bout(deriveCharacter(golem, changes), [parry()]);
      return [...outcomes(blow(0, '5 6 5 5')), p1.meter];
    };
    expect(result({ withoutModules: ['parry'] })).toEqual(['hit', 15]);
    expect(result({ modules: [parry({ meter: 200 })] })).toEqual(['reversal', 200]);
  });

  test('a character that has an animation for the event plays it, and any other the fallback', () => {
    const animationOf = (hero) => {
      const { p1, play } = bout(hero, [run()], [{}], { positions: [0, 500] });
      play('6 5 6');
      return p1.animation;
    };
    const named = (name) => character([], { animations: { [name]: still(1) } });
    expect([named('run'), named('walkForward')].map(animationOf)).toEqual(['run', 'walkForward']);
  });

  test('its states can move out of the way of a character that uses their ids', () => {
    const characters = [character([{ id: 8101 }])];
    expect(() => defineGame({ title: 'Clash', characters, modules: [airDash()] })).toThrow('has this id too');
    expect(defineGame({ title: 'Moved', characters, modules: [airDash({ id: 9000 })] }).warnings).toEqual([]);
  });

  test('they have the fingerprints of their release, which stored matches name', () => {
    const game = defineGame({ title: 'All', timings: { getUp: 16 }, modules: ALL.map((mechanic) => mechanic()) });
    const { fingerprints } = recordReplay(createMatch({ game, stage: dojo, teams: [[rook], [vesper]] })).replay();
    expect(fingerprints).toMatchObject({ 'character Rook': 'b9fa4710', 'character Vesper': 'dd96b1b4' });
  });

  test('a replay can tell two tunings apart', () => {
    const replayOf = (window) => {
      const game = defineGame({ title: 'Tuned', modules: [parry({ window })] });
      return JSON.stringify(recordReplay(createMatch({ game, stage: dojo, teams: [[rook], [vesper]] })).replay());
    };
    expect(replayOf(5)).toBe(replayOf(5));
    expect(replayOf(5)).not.toBe(replayOf(6));
  });
});

test('bad options are refused by name', () => {
  expect(() => parry({ windw: 3 })).toThrow('parry(), windw: unknown key. Did you mean "window"?');
  expect(() => parry({ window: -1 })).toThrow(/parry\(\), window: must be a number from 0 .*, not -1/);
  expect(() => burst({ input: 5 })).toThrow('burst(), input: must be a name, not 5');
  expect(() => burst(null)).toThrow('burst(): must be an object, not null');
  expect(parry({ window: undefined }).settings.window).toBe(10);
});
