import { attack, defineAttachment, defineState, grab, sceneOf, withDefaults } from 'statedef';
import { describe, expect, test } from 'vitest';
import { programOf } from '../../src/define/compile/program.js';
import { fingerprintOf } from '../../src/define/fingerprint.js';
import { character, duel, dummy, jab, run, strike } from '../support/fixtures.js';

const warningsOf = (states) => character(states).warnings.map(({ message }) => message);

describe('an option that is given twice', () => {
  test.each([
    [{ hitstun: 20, results: { hit: { stun: 9 } } }, 'hitstun: never applies, as results.hit.stun takes its place'],
    [{ onHit: 2, results: { hit: { hitstun: 9 } } }, 'onHit: never applies, as results.hit.hitstun'],
    [{ onBlock: -2, results: { block: { blockstun: 9 } } }, 'onBlock: never applies, as results.block.blockstun'],
    [{ chip: 5, results: { block: { damage: 9 } } }, 'chip: never applies, as results.block.damage'],
    [{ shake: 2, results: { hit: { shake: 3 } } }, 'shake: never applies, as results.hit.shake'],
    [{ counter: { damage: 5 }, results: { counter: { damage: 9 } } }, 'counter.damage: never applies'],
    [{ meterGain: 1, attackerMeter: 2 }, 'meterGain: has no effect beside attackerMeter'],
    [{ results: { air: { stun: 1, hitstun: 2 } } }, 'results.air.stun: has no effect beside hitstun'],
  ])('%j is reported', (options, warning) => {
    expect(warningsOf([strike(1100, options)])).toEqual([expect.stringContaining(warning)]);
  });

  test('is not reported where each has its case', () => {
    expect(
      warningsOf([strike(1100, { hitstop: 3, hitstun: 9, results: { hit: { hitstop: 9 }, air: { hitstun: 5 } } })]),
    ).toEqual([]);
  });

  test('plays by its newer name', () => {
    const { match, p1, p2 } = jab({ meterGain: 1, attackerMeter: 2, results: { hit: { hitstun: 7, stun: 30 } } });
    run(match, 4);
    expect([p1.meter, p2.stun]).toEqual([2, 7]);
  });
});

describe('the spellings of a hit', () => {
  test('share a fingerprint', () => {
    const print = (blow, hold) => {
      const addons = [attack({ damage: 1, ...blow }), grab({ to: 1100, ...hold })];
      const states = [
        { id: 1100, type: 'attack', addons },
        { id: 1, type: 'hitReceive' },
        { id: 2, type: 'customHitReceive' },
      ];
      return fingerprintOf(programOf(character(states)));
    };
    const newer = { air: { hitstun: 3 }, block: { onBlock: -2 }, boxes: { tip: { onHit: 1, reaction: false } } };
    const older = { air: { stun: 3 }, block: { advantage: -2 }, boxes: { tip: { advantage: 1, victim: false } } };
    const wanted = print({ victim: 1, meterGain: 5, results: older }, { victim: 2 });
    expect(print({ reaction: 1, attackerMeter: 5, results: newer }, { reaction: 2 })).toBe(wanted);
    expect(print({ reaction: 1, attackerMeter: 6, results: newer }, { reaction: 2 })).not.toBe(wanted);
  });

  test.each([
    [{ results: { air: { blockstun: 3 } } }, 'results.air.blockstun: unknown key'],
    [{ results: { block: { onHit: 3 } } }, 'results.block.onHit: unknown key'],
    [{ results: { air: { hitstun: 3, advantage: 1 } } }, 'give hitstun or advantage, not both'],
    [{ reaction: 1100 }, "attack.reaction: state 1100 must be of type 'hitReceive'"],
  ])('%j is refused by the name that it has', (options, error) => {
    expect(() => character([strike(1100, options)])).toThrow(error);
  });

  test('a grab needs its reaction', () => {
    expect(() => character([{ id: 1, type: 'attack', addons: [grab({ to: 1 })] }])).toThrow(
      'grab.reaction: is missing',
    );
  });

  test('extras add up over the cases, and a counter hit has 2 more stun unless it says', () => {
    const counterHit = (results) => {
      const { match, p2 } = jab({ results }, character([{ id: 1, type: 'attack', stance: 'crouching' }]));
      p2.changeState(1);
      run(match, 4);
      return [1000 - p2.health, p2.stun];
    };
    expect(counterHit({ crouching: { extraDamage: 4, extraStun: 1 } })).toEqual([34, 14 + 1 + 2]);
    expect(counterHit({ crouching: { extraDamage: 4 }, counter: { extraDamage: 10, extraStun: 6 } })).toEqual([44, 20]);
    expect(counterHit({ crouching: { extraStun: 1 }, counter: { damage: 50, hitstun: 9 } })).toEqual([50, 9]);
  });
});

describe('an attachment without animations', () => {
  const haste = (state) => defineAttachment({ name: 'Haste', lifetime: 3, states: [defineState({ id: 0, ...state })] });

  test('shows its effects on its host while it lasts', () => {
    const trail = haste({ onEnter: (self) => self.startEffect('afterImage') });
    const { match, p2 } = duel(character([], { uses: [trail] }));
    const effects = () => [0, 1].map((id) => sceneOf(match).actors.find((actor) => actor.id === id).effects);
    p2.attach(trail);
    expect(effects()).toEqual([[], ['afterImage']]);
    run(match, 4);
    expect(effects()).toEqual([[], []]);
  });

  test('is told that it has no look', () => {
    expect(haste({ components: { look: { alpha: 0.5 } } }).warnings[0].message).toContain('look: has no effect');
  });
});

test('a payload that a hook has kept stays as it was', () => {
  const kept = [];
  const state = { id: 1000, payload: { speed: 1 }, onEnter: (self) => kept.push(self.payload) };
  const hero = character([state]);
  const [first, second] = [duel(hero, dummy), duel(hero, dummy)];
  first.p1.changeState(1000, { speed: 7 });
  second.p1.changeState(1000, { speed: 9 });
  first.p1.changeState(1000, { speed: 8 });
  first.p1.changeState(1000, { speed: 7 });
  expect(kept).toEqual([{ speed: 7 }, { speed: 9 }, { speed: 8 }, { speed: 7 }]);
  // The same numbers again make no garbage.
  expect(kept[3]).toBe(kept[0]);
});

test('withDefaults takes a negative number, unless it is given a minimum', () => {
  expect(withDefaults('poke', { onBlock: -3 }, { onBlock: 2 })).toEqual({ onBlock: -3 });
  expect(() => withDefaults('poke', { ticks: -3 }, { ticks: 2 }, { min: 0 })).toThrow(
    'poke(), ticks: must be a number from 0',
  );
});

test.each([
  ['onHit', 'Did you mean "hitLanded" or "hitTaken"?'],
  ['onBlock', 'Did you mean "hitBlocked" or "guarded"?'],
  ['onHitLanded', 'Did you mean "hitLanded"?'],
  ['land', 'Did you mean "landed"?'],
  ['tookHit', 'It is a hook, which goes beside `on`.'],
  ['onWhiff', 'Its events are hitLanded, '],
])('a handler of %s is told that the engine never raises it', (name, advice) => {
  expect(warningsOf([{ id: 1000, on: { [name]: 0, ignite: 0, once: 0 } }])).toEqual([
    expect.stringContaining(`on.${name}: the engine never raises this. ${advice}`),
  ]);
});
