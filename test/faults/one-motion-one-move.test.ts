import { after, Base, cancel } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, duel, dummy, entered, perform, strike, swing } from '../support/fixtures.js';
import { busy } from './arena.js';

const [FIRST, SECOND, THIRD] = [1000, 1010, 1020];
const move = (id, more = {}) => ({
  id,
  components: busy,
  ...more,
  addons: [...(more.addons ?? []), after(30, Base.idle)],
});

function moves(states, commands, script, options = {}) {
  const { match } = duel(character(states, { commands, ...options }), dummy);
  return entered(perform(match, `${script} 5*12`)).filter((id) => id >= FIRST);
}

const withFollowUp = (input, followUp, script) =>
  moves([move(FIRST, { commands: [{ input: followUp, to: SECOND }] }), move(SECOND)], [{ input, to: FIRST }], script);

describe('one motion makes one move', () => {
  test.each([
    ['a second button a tick later', '236P', '236P', '2 3 6LP 6LP+MP'],
    ['a second button two ticks later', '236P', '236P', '2 3 6LP*2 6LP+MP'],
    ['a button of another kind', '236P', '236K', '2 3 6LP 6LP+LK'],
    ['the release of a short tap', '236P', '236]P[', '2 3 6LP*2 6'],
    ['a shorter motion within it', '41236P', '236P', '4 1 2 3 6LP 6LP+MP'],
    ['a charge', '[4]6P', '[4]6P', '4*45 6LP 6LP+MP'],
    ['a circle', '360P', '360P', '6 2 4 8LP 8LP+MP'],
  ])('%s does not spend it again', (_, input, followUp, script) => {
    const states = [move(FIRST, { tags: ['special'], commands: [{ input: followUp, to: SECOND }] }), move(SECOND)];
    expect(moves(states, [{ input, to: FIRST }], script)).toEqual([FIRST]);
  });

  test('nor does a cancel', () => {
    const states = [move(FIRST, { addons: [cancel({ into: [SECOND], on: 'always' })] }), move(SECOND)];
    const commands = [
      { input: '236P', to: FIRST },
      { input: '236K', to: SECOND },
    ];
    expect(moves(states, commands, '2 3 6LP 6LP+LK')).toEqual([FIRST]);
  });

  test('a plain button in between does not make it fresh', () => {
    const states = [
      move(FIRST, { commands: [{ input: 'LK', to: SECOND }] }),
      move(SECOND, { commands: [{ input: '236P', to: THIRD }] }),
      move(THIRD),
    ];
    expect(moves(states, [{ input: '236P', to: FIRST }], '2 3 6LP 6*4 6LK 6MP')).toEqual([FIRST, SECOND]);
  });

  test('hitstop does not keep it fresh', () => {
    const states = [strike(FIRST, {}, { commands: [{ input: '236P', to: SECOND }] }), move(SECOND)];
    const animations = { jab: swing(0, 2, 20) };
    expect(moves(states, [{ input: '236P', to: FIRST }], '2 3 6LP 6*5 6MP', { animations })).toEqual([FIRST]);
  });

  test('a chord that cannot be paid for leaves it spent', () => {
    const states = [
      move(FIRST, { commands: [{ input: '236P', to: SECOND }] }),
      move(SECOND),
      move(THIRD, { meterCost: 500 }),
    ];
    const commands = [
      { input: '236P', to: FIRST },
      { input: '236PP', to: THIRD },
    ];
    expect(moves(states, commands, '2 3 6LP 6LP+MP')).toEqual([FIRST]);
  });

  test('the whole chord replaces its first button, even where a follow-up has the same motion', () => {
    const states = [move(FIRST, { commands: [{ input: '236P', to: SECOND }] }), move(SECOND), move(THIRD)];
    const commands = [
      { input: '236P', to: FIRST },
      { input: '236PP', to: THIRD },
    ];
    expect(moves(states, commands, '2 3 6LP 6LP+MP')).toEqual([FIRST, THIRD]);
  });

  test('a second motion makes a second move', () => {
    expect(withFollowUp('236P', '236P', '2 3 6LP 2 3 6MP')).toEqual([FIRST, SECOND]);
  });
});
