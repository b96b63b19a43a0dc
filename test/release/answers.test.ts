import { rook, vesper } from 'statedef/roster';
import { expect, test } from 'vitest';
import { rush } from '../../game/rush.js';
import { findAnswers, findCombos } from '../../src/analysis/index.js';
import { expectShown } from '../analysis/shows.js';

/** One script in this many is played. `PROPERTY_RUNS` plays them all. */
const EVERY = process.env.PROPERTY_RUNS ? 1 : 11;

test.each([
  { fighter: rook, opponent: vesper, game: undefined, system: 'the usual rules' },
  { fighter: vesper, opponent: rook, game: rush, system: 'Rush' },
])(
  'every script for $fighter.name in $system does what its line says',
  ({ fighter, opponent, game }) => {
    const report = findAnswers(fighter, { opponent, game });
    expect([report.traps, report.errors]).toEqual([[], []]);
    expect(expectShown(fighter, { opponent, game }, report, EVERY)).toBeGreaterThan(200);
  },
  600_000,
);

test.each([
  { fighter: rook, best: [392, 426] },
  { fighter: vesper, best: [249, 289] },
])("the usual budget finds $fighter.name's best known combos", ({ fighter, best }) => {
  expect([false, true].map((corner) => findCombos(fighter, { corner }).combos[0].damage)).toEqual(best);
});
