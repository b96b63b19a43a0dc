import {
  after,
  attack,
  Base,
  defineGame,
  defineGroup,
  defineModule,
  defineState,
  onAnimationEnd,
  when,
} from 'statedef';
import { expect, test } from 'vitest';
import { checkCharacter, frameData } from '../../src/analysis/index.js';
import { character, strike } from '../support/fixtures.js';

// The jab lasts 12 ticks and hits on the fourth, so 8 are left, and one tick of stun gives -7.

const fighter = (...states) => character(states, { commands: [{ input: 'LP', to: 1100 }] });
const warnings = (one) => checkCharacter(one).map(({ field, message }) => `${field}${message.split(field)[1]}`);
const jab = (options, ...addons) =>
  defineState({
    id: 1100,
    type: 'attack',
    components: { control: false, animation: 'jab' },
    addons: [attack({ damage: 10, ...options }), ...addons],
  });
const rest = defineState({ id: 1101, name: 'Rest', components: { control: false }, addons: [after(10, Base.idle)] });

test.each([
  ['onBlock', {}, -7],
  ['onHit', {}, -7],
  ['onHit', { attackerHitstop: 11, victimHitstop: 8 }, -10],
])('the least %s with %j is %i, and less is reported', (field, options, least) => {
  const [lowest, lower] = [least, least - 1].map((value) => fighter(strike(1100, { ...options, [field]: value })));
  expect([frameData(lowest)[0][field], warnings(lowest)]).toEqual([least, []]);
  expect(warnings(lower)).toEqual([expect.stringMatching(`${field}: ${least - 1} leaves no .* have is ${least};`)]);
});

test('so is too low an advantage of one case, and of a form', () => {
  expect(warnings(fighter(strike(1100, { results: { counter: { onHit: -8 } } })))).toEqual([
    expect.stringContaining('results.counter.onHit: -8 leaves no hitstun'),
  ]);
  const forms = { tiger: { states: [strike(1100, { onBlock: -20 })] } };
  const [problem] = checkCharacter(character([strike(1100)], { commands: [{ input: 'LP', to: 1100 }], forms }));
  expect(problem).toMatchObject({ form: 'tiger', state: 1100, field: 'addons.attack.onBlock' });
});

test('an advantage is off by a state without control that follows, or by an end that the move does not show', () => {
  expect(warnings(fighter(jab({ onBlock: 2 }, onAnimationEnd(rest)), rest))).toEqual([
    'addons.attack.onBlock: +2 plays as -8, because the move goes on into state 1101 (Rest) without control. Give blockstun instead',
  ]);
  const addons = [when((self) => self.groupTime >= 20, Base.idle)];
  expect(warnings(fighter(defineGroup({ name: 'timed', addons, states: [jab({ onHit: 2 })] })))).toEqual([
    expect.stringContaining('onHit: +2 plays as -6, because the move does not end when'),
  ]);
});

test('a stun, and a longer recovery after a miss only, are not reported', () => {
  expect(warnings(fighter(jab({ blockstun: 10 }, onAnimationEnd(rest)), rest))).toEqual([]);
  const missed = when((self) => self.stateTime === 8 && !self.moveContact, rest);
  expect(warnings(fighter(jab({ onHit: 3, onBlock: 1 }, missed, onAnimationEnd(Base.idle)), rest))).toEqual([]);
});

test("a character is played as its game equips it, with the game's buttons and styles", () => {
  const styles = { Plain: {}, Rush: { modules: [defineModule({ name: 'rush' })], maxMeter: 500 } };
  const game = defineGame({ title: 'Duel', buttons: ['A', 'B'], modules: [defineModule({ name: 'all' })], styles });
  const one = character([strike(1100, { onBlock: -8 })], { buttons: ['A', 'B'], commands: [{ input: 'A', to: 1100 }] });
  for (const style of [undefined, 'Rush'])
    expect(warnings(game.inStyle(one, style))).toEqual([expect.stringContaining('-8 leaves no blockstun')]);
});
