import { after, defineSelector } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, duel, entered, run } from '../support/fixtures.js';
import { busy } from './arena.js';

const [START, SHORT, GATE, LONG, LONGER, LONGEST, GOAL] = [1000, 1010, 1015, 1020, 1021, 1022, 1030];
const passing = (id, to, more = {}) => ({ id, components: busy, addons: [after(3, to)], ...more });
const never = () => false;

/** From the start, one command leads to the short way and one to the long way. */
function journey(shortWay, command = {}) {
  const commands = [
    { input: 'LP', to: SHORT, ...command },
    { input: 'MP', to: LONG },
  ];
  const longWay = [passing(LONG, LONGER), passing(LONGER, LONGEST), passing(LONGEST, GOAL)];
  const states = [{ id: START, components: busy, commands }, ...shortWay, ...longWay, { id: GOAL, components: busy }];
  const { match, p1 } = duel(character(states));
  p1.changeState(START);
  p1.edit((self) => self.travel(GOAL));
  return [p1.stateId, ...entered(run(match, 20))];
}

const LONG_WAY = [LONG, LONGER, LONGEST, GOAL];
const gate = (options) => defineSelector({ id: GATE, otherwise: START, branches: [], ...options });

describe('travel takes an open route', () => {
  test('the shortest, where it is open', () => {
    expect(journey([passing(SHORT, GOAL)])).toEqual([SHORT, GOAL]);
  });

  test('not through a state whose canEnter is false', () => {
    expect(journey([passing(SHORT, GOAL, { canEnter: never })])).toEqual(LONG_WAY);
  });

  test('not through a state that cannot be paid for', () => {
    expect(journey([passing(SHORT, GOAL, { meterCost: 100 })])).toEqual(LONG_WAY);
  });

  test('not by a command whose condition is false', () => {
    expect(journey([passing(SHORT, GOAL)], { when: never })).toEqual(LONG_WAY);
  });

  test.each([
    ['a branch whose condition is false', { branches: [{ when: never, to: SHORT }] }],
    [
      'a branch that an earlier one takes the place of',
      { branches: [{ when: () => true, to: START }], otherwise: SHORT },
    ],
    ['a selector whose canEnter is false', { canEnter: never, branches: [{ when: () => true, to: SHORT }] }],
  ])('not by %s', (_, options) => {
    expect(journey([gate(options), passing(SHORT, GOAL)], { to: GATE })).toEqual(LONG_WAY);
  });

  test('by a branch whose condition holds', () => {
    const open = gate({ branches: [{ when: () => true, to: SHORT }] });
    expect(journey([open, passing(SHORT, GOAL)], { to: GATE })).toEqual([SHORT, GOAL]);
  });

  test('not toward a closed state further on', () => {
    expect(journey([passing(SHORT, 1011), passing(1011, GOAL, { canEnter: never })])).toEqual(LONG_WAY);
  });
});
