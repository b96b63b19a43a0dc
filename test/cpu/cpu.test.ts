import { Base, createCpu, createMatch, Input, roundRules } from 'statedef';
import { dojo, rook, vesper } from 'statedef/roster';
import { describe, expect, test } from 'vitest';
import { character, duel, dummy, ofType, strike, swing } from '../support/fixtures.js';

const rules = roundRules({ bestOf: 3 });

function fight(teams, levels, seed, options = {}) {
  const match = createMatch({ stage: dojo, teams, rules, seed, ...options });
  const cpus = levels.map((level, player) => createCpu(match, { player, level, characters: teams.flat() }));
  const events = [];
  const states = new Set();
  while (match.round.phase !== 'over') {
    match.step(cpus.map((cpu) => cpu.input()));
    events.push(...match.events);
    for (const fighter of match.fighters) states.add(fighter.stateName);
  }
  return { match, events, states };
}

describe('levels', () => {
  test.each([
    ['normal', 'easy'],
    ['hard', 'normal'],
  ])('%s beats %s, with either character and from either side', (better, worse) => {
    for (const fighter of [rook, vesper]) {
      let wins = 0;
      for (let seed = 0; seed < 16; seed++) {
        const levels = seed % 2 ? [worse, better] : [better, worse];
        if (fight([[fighter], [fighter]], levels, seed).match.round.winner === (seed % 2) + 1) wins++;
      }
      expect(wins, fighter.name).toBeGreaterThanOrEqual(11);
    }
  });
});

test('a seed decides the whole fight', () => {
  const checksum = (seed) => fight([[rook], [vesper]], ['hard', 'normal'], seed).match.checksum();
  expect(checksum(5)).toBe(checksum(5));
  expect(checksum(5)).not.toBe(checksum(6));
});

test('it finds the motions, charges, follow-ups, throws and supers of the roster', () => {
  const options = { rules: roundRules({ bestOf: 5 }) };
  const fights = [1, 2, 3, 4, 5, 6].map((seed) => fight([[rook], [vesper]], ['hard', 'hard'], seed, options));
  const states = fights.flatMap((one) => [...one.states]);
  const events = fights.flatMap((one) => one.events);
  const rooks = ['Ember Shot', 'Rising Tower', 'Breach', 'Castle Breaker'];
  for (const name of [...rooks, 'Venom Dart', 'Crescent Moon', "Widow's Kiss", 'Nightfall'])
    expect(states, name).toContain(name);
  for (const type of ['block', 'throw', 'throwBreak']) expect(ofType(events, type), type).not.toEqual([]);
  expect(events.some((event) => event.cause === 'cancel')).toBe(true);
});

test('it calls assists and tags', () => {
  const pair = [rook, vesper];
  const fights = [1, 2, 3].map((seed) => fight([pair, pair], ['normal', 'hard'], seed, { teamMode: 'tag' }));
  const entered = fights.flatMap(({ events }) => events.map((event) => event.to));
  expect(entered).toContain(Base.assistIn);
  expect(entered).toContain(Base.tagOut);
});

test('it plays a character that it has never seen, by a circle motion', () => {
  const spinner = character([strike(1000, { damage: 250 })], { commands: [{ input: '360P', to: 1000 }] });
  const { match, p2 } = duel(spinner, dummy, { positions: [-150, 150] });
  const cpu = createCpu(match, { player: 0, characters: [spinner, dummy] });
  for (let i = 0; i < 3000; i++) match.step([cpu.input()]);
  expect(p2.health).toBe(0);
});

describe('against one attack, by a character with no moves', () => {
  /** In how many of 40 tries the attack is blocked. */
  function blocks(level, guard, startup) {
    const animations = { jab: swing(startup - 1, 2, 7, [[15, 0, 400, 300]]) };
    const attacker = character([strike(1000, { guard })], { animations });
    let count = 0;
    for (let seed = 0; seed < 40; seed++) {
      const { match, p1 } = duel(attacker, dummy, { seed, positions: [-150, 150] });
      const cpu = createCpu(match, { player: 1, level, characters: [attacker, dummy] });
      p1.changeState(1000);
      for (let i = 0; i < startup; i++) match.step([0, cpu.input()]);
      count += ofType(match.events, 'block').length;
    }
    return count;
  }

  test.each(['high', 'low'])('hard guards a slow %s attack, which is too quick for easy', (guard) => {
    expect(blocks('hard', guard, 24)).toBeGreaterThan(28);
    expect(blocks('easy', guard, 24)).toBeLessThan(10);
  });

  test('not even hard sees a quick one coming', () => {
    expect(blocks('hard', 'high', 6)).toBeLessThan(10);
  });
});

test('it hits someone who keeps jumping in out of the air', () => {
  const match = createMatch({ stage: dojo, teams: [[vesper], [rook]] });
  const [jumper, defender] = match.fighters;
  const cpu = createCpu(match, { player: 1, level: 'hard', characters: [rook, vesper] });
  let antiAirs = 0;
  for (let i = 0; i < 1200; i++) {
    const { z } = jumper;
    match.step([Input.Up | (jumper.x < defender.x ? Input.Right : Input.Left), cpu.input()]);
    if (z > 30 && defender.stateName === 'Rising Tower') antiAirs += ofType(match.events, 'hit').length;
  }
  expect(antiAirs).toBeGreaterThanOrEqual(3);
});

test('it punishes a long recovery with its strongest move that is quick enough', () => {
  const slow = character([strike(1000)], { name: 'Slow', animations: { jab: swing(1, 1, 40, [[0, 200, 1, 201]]) } });
  const commands = ['LP', 'MP', 'HP'].map((input, i) => ({ input, to: 1000 + i }));
  const tooSlow = strike(1002, { damage: 200 }, { components: { animation: 'haymaker' } });
  const punisher = character([strike(1000), strike(1001, { damage: 90 }), tooSlow], {
    commands,
    animations: { haymaker: swing(50, 2, 7) },
  });
  const { match, p1 } = duel(slow, punisher);
  const cpu = createCpu(match, { player: 1, level: 'hard', characters: [slow, punisher] });
  p1.changeState(1000);
  for (let i = 0; i < 12; i++) match.step();
  for (let i = 0; i < 6; i++) match.step([0, cpu.input()]);
  expect(p1.health).toBe(1000 - 90);
});

test('bad options are named', () => {
  const { match } = duel(rook, vesper);
  const characters = [rook, vesper];
  expect(() => createCpu(match, { player: 2, characters })).toThrow('player is 0 to 1 here, not 2');
  expect(() => createCpu(match, { player: 0, characters, level: 3 })).toThrow('easy, normal or hard, not "3"');
  expect(() => createCpu(match, { player: 0, characters: [rook] })).toThrow('must include "Vesper"');
});
