import { createMatch, Input } from 'statedef';
import { dojo, rook, vesper } from 'statedef/roster';
import { expect, test } from 'vitest';
import { tallyOf } from '../../src/game/play/tally.js';

/** Vesper walks up to Rook, who has this much health, and then presses the words. */
function talliesAfter(words, health = 1000) {
  const match = createMatch({ stage: dojo, teams: [[vesper], [rook]] });
  match.fighters[1].damage(1000 - health);
  const { tallies, count } = tallyOf(match);
  for (const word of [...Array(90).fill(Input.Right), ...words, ...Array(500).fill(0)]) {
    match.step([word, 0]);
    count();
  }
  return tallies;
}

const { Right, Down, Left, LP, HP } = Input;
const KISS = [Right, Right | Down, Down, Down | Left, Left | LP];

test('damage includes poison', () => {
  // The grab's two blows, and then its poison.
  expect(talliesAfter(KISS).map(({ damage }) => damage)).toEqual([60 + 40 + 90, 0]);
});

test('damage leaves out overkill', () => {
  expect(talliesAfter([0, HP], 7).map(({ damage }) => damage)).toEqual([7, 0]);
});
