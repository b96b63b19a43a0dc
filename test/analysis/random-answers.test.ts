import { expect, test } from 'vitest';
import { findAnswers } from '../../src/analysis/index.js';
import { buildCharacter, characterSource } from '../random/character.js';
import { character, strike } from '../support/fixtures.js';
import { expectShown } from './shows.js';

const wild = (seed, name) => buildCharacter(characterSource(seed, name));
const jabber = character([strike(1000)], { name: 'Jabber', commands: [{ input: 'LP', to: 1000 }] });

test.each([
  { seed: 1, move: 1003, against: 101, has: 'a punish that hits again after its victim is free' },
  { seed: 3, move: 1005, has: 'a projectile that hits after the scene is over' },
  { seed: 3, move: 1008, has: 'a projectile that misses only a crouch' },
])(
  'the scripts of random character $seed do what their lines say: $has',
  ({ seed, move, against }) => {
    const fighter = wild(seed, 'Wild');
    const situation = { opponent: against ? wild(against, 'Other') : jabber };
    const report = findAnswers(fighter, { ...situation, corners: [false], only: ({ id }) => id === move });
    expect(report.errors).toEqual([]);
    expect(expectShown(fighter, situation, report)).toBeGreaterThan(1);
  },
  120_000,
);
