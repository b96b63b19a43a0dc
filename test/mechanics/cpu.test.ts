import { createCpu, createMatch, defineGame, defineModule, roundRules } from 'statedef';
import * as mechanics from 'statedef/mechanics';
import { dojo, rook, vesper } from 'statedef/roster';
import { beforeAll, describe, expect, test } from 'vitest';
import { character, duel, dummy, strike, swing } from '../support/fixtures.js';

const { airDash, airTech, burst, doubleJump, justDefend, parry, pushblock, quickRise, romanCancel, run, superJump } =
  mechanics;

/** A game whose modules and hints have other names, so that the CPU cannot know them. */
function disguised(modules, hasHints) {
  const hintsOf = ({ hints }, i) => (hasHints ? hints.map((hint, j) => ({ ...hint, name: `trick ${i} ${j}` })) : []);
  return defineGame({
    title: 'Hinted',
    modules: modules.map((module, i) => defineModule({ ...module, name: `mine${i}`, hints: hintsOf(module, i) })),
  });
}

const enters = (id) => (event) => event.type === 'state' && event.to === id;

describe('in matches between CPUs', () => {
  function fights(hasHints) {
    const modules = [pushblock, burst, romanCancel, airTech, quickRise, run, doubleJump, superJump, airDash];
    const game = disguised(
      modules.map((make) => make()),
      hasHints,
    );
    return [1, 2, 3, 4, 5, 6].flatMap((seed) => {
      const match = createMatch({ game, stage: dojo, teams: [[rook], [vesper]], rules: roundRules(), seed });
      const cpus = [0, 1].map((player) => createCpu(match, { player, level: 'hard', characters: [rook, vesper] }));
      const events = [];
      while (match.round.phase !== 'over') {
        match.step(cpus.map((cpu) => cpu.input()));
        events.push(...match.events);
      }
      return events;
    });
  }

  let [hinted, unhinted] = [[], []];
  beforeAll(() => {
    [hinted, unhinted] = [fights(true), fights(false)];
  });

  test.each([
    ['pushblock', enters(8011)],
    ['burst', enters(8050)],
    ['romanCancel', enters(8060)],
    ['airTech', enters(8070)],
    ['quickRise', (event) => enters(5120)(event) && event.cause === 'command'],
    ['run', enters(8080)],
    ['doubleJump', enters(8090)],
    ['superJump', ({ type, name }) => type === 'effectStart' && name === 'afterImage'],
    ['airDash', enters(8100)],
  ])('%s is used because of its hint', (_name, isUse) => {
    // A few come about by chance.
    expect(hinted.filter(isUse).length).toBeGreaterThan(unhinted.filter(isUse).length + 2);
  });
});

describe.each(['mid', 'high', 'low'])('against 60 slow %s swings', (guard) => {
  const swinger = character([strike(1100, { guard, damage: 1, pushback: 0 })], {
    animations: { jab: swing(24, 2, 7, [[0, 0, 1900, 250]]) },
  });

  function caught(module, hasHints) {
    const { match, p2 } = duel(dummy, swinger, { game: disguised([module], hasHints) });
    const cpu = createCpu(match, { player: 0, level: 'hard', characters: [dummy, swinger] });
    let count = 0;
    for (let tick = 0; tick < 60 * 70; tick++) {
      if (tick % 70 === 0) p2.changeState(1100);
      match.step([cpu.input()]);
      count += match.events.filter(({ type, name }) => type === 'spark' && name === module.name).length;
    }
    return count;
  }

  // It tries on a third of its chances.
  test.each([parry(), justDefend()])('the CPU times $name for 10 or more, given the hint', (module) => {
    expect(caught(module, true)).toBeGreaterThanOrEqual(10);
    expect(caught(module, false)).toBeLessThan(3);
  });
});
