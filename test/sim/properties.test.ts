import fc from 'fast-check';
import { Base, createMatch, deriveCharacter, roundRules } from 'statedef';
import { describe, expect, test } from 'vitest';
import { worldOf } from '../../src/sim/match.js';
import { mirrors, rollsBack } from '../random/properties.js';
import { brawler, randomInputs, yard } from '../support/brawler.js';
import { run } from '../support/fixtures.js';

const heavy = deriveCharacter(brawler, {
  name: 'Heavy',
  gravity: 0.61,
  pushbox: { width: 37, height: 84 },
  mobility: { walkForward: 1.9 },
});
const RUNS = Number(process.env.PROPERTY_RUNS ?? 8);
const TICKS = 1500;

const FORMATS = {
  '1v1': { teams: [[brawler], [heavy]], rules: roundRules({ seconds: 20 }) },
  'a character against itself': { teams: [[brawler], [brawler]] },
  '2v2': {
    teams: [
      [brawler, heavy],
      [brawler, brawler],
    ],
  },
  tag: {
    teams: [
      [brawler, heavy],
      [heavy, brawler, brawler],
    ],
    teamMode: 'tag',
  },
  'four teams': { teams: [[brawler], [heavy], [brawler], [brawler]], capacity: 10 },
};

function forSeeds(property) {
  fc.assert(fc.property(fc.noShrink(fc.integer()), property), { seed: 20, numRuns: RUNS });
}

function begin(format, seed) {
  const opposites = ['neutral', 'upPriority', 'lastWins'][Math.abs(seed) % 3];
  const options = { stage: yard, seed, input: { opposites }, ...format };
  const match = createMatch(options);
  const players = Array.from({ length: match.playerCount }, (_, player) => randomInputs(seed + player, TICKS));
  return { match, options, inputs: players[0].map((_, tick) => players.map((words) => words[tick])) };
}

describe.each(Object.entries(FORMATS))('%s', (name, format) => {
  test('swapping the teams and mirroring the inputs gives the mirror image, tick for tick', () => {
    const reached = new Set();
    forSeeds((seed) => {
      const { match, options, inputs } = begin(format, seed);
      mirrors(options, inputs);
      for (const played of inputs) {
        match.step(played);
        for (const event of match.events) reached.add(event.to === Base.tagIn ? 'tag' : event.type);
      }
    });
    // Without this, the properties could hold merely because nothing happens.
    const wanted = ['hit', 'block', 'throw', 'clash', 'ko', 'superFreeze', ...(name === 'tag' ? ['tag'] : [])];
    expect([...reached]).toEqual(expect.arrayContaining(wanted));
  });

  test('loading any tick, even into another match, reproduces every checksum and event', () => {
    forSeeds((seed) => {
      const { options, inputs } = begin(format, seed);
      rollsBack(options, inputs);
    });
  });

  test('nobody leaves the stage, and after 600 ticks of neutral input everyone alive has control', () => {
    forSeeds((seed) => {
      const { match, inputs } = begin({ ...format, rules: undefined }, seed);
      let farthest = 0;
      let lowest = 0;
      for (let tick = 0; tick < 100 + (Math.abs(seed) % 1400); tick++) {
        match.step(inputs[tick]);
        for (const { x, z, role } of match.fighters) {
          if (role === 'point') farthest = Math.max(farthest, Math.abs(x));
          lowest = Math.min(lowest, z);
        }
      }
      expect([farthest <= yard.width / 2 - 15, lowest]).toEqual([true, 0]);
      run(match, 600);
      for (const { team, role, health, control } of match.fighters.filter((fighter) => fighter.health > 0)) {
        const hasPoint = match.fighters.some(
          (other) => other.team === team && other.role === 'point' && other.health > 0,
        );
        expect([hasPoint, role === 'bench' || control.ability], `${role} with ${health}`).toEqual([true, true]);
      }
    });
  });
});

test('the checksum covers every word in use, and the rest of the memory is zero', () => {
  const { match, inputs } = begin(FORMATS['2v2'], 3);
  for (let tick = 0; tick < 400; tick++) match.step(inputs[tick]);
  const { words } = worldOf(match).memory;
  const used = match.save().words.length;
  const before = match.checksum();
  const unnoticed = [...words.subarray(0, used).keys()].filter((i) => {
    words[i] ^= 1;
    const same = match.checksum() === before;
    words[i] ^= 1;
    return same;
  });
  expect([unnoticed, words.subarray(used).some((word) => word !== 0)]).toEqual([[], false]);
});

test('the seed decides the random numbers', () => {
  const roll = (seed) => {
    const rolls = [];
    createMatch({ stage: yard, teams: [[brawler]], seed }).fighters[0].edit((self) =>
      rolls.push(self.random(), self.random()),
    );
    return rolls;
  };
  expect(roll(1)).toEqual(roll(1));
  expect(new Set([...roll(1), ...roll(2)]).size).toBe(4);
});
