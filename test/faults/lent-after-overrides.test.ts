import {
  after,
  attack,
  Base,
  defineGroup,
  defineModule,
  defineProjectile,
  defineState,
  deriveCharacter,
  reversal,
  spawn,
} from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, dummy, run, stepsUntil, strike, swing } from '../support/fixtures.js';
import { busy, fight } from './arena.js';

const reeling = (id, name, more = {}) =>
  defineState({ id, name, type: 'hitReceive', components: busy, addons: [after(30, Base.idle)], ...more });
const iced = reeling(2000, 'Iced');
const frozen = reeling(2000, 'Frozen', { override: true });
const namesake = character([{ id: 2000, name: 'Fireball' }], { name: 'Namesake' });

const WAYS = {
  changeState: (target) => ({ on: { hitLanded: (self) => self.struck.changeState(target) } }),
  'hit.reaction': (target) => ({
    dealingHit: (_, hit) => {
      hit.reaction = target;
    },
  }),
};

/** The name of the state that the victim is in once it is hit. */
function outcome(attacker, victim = namesake, options = {}) {
  const { match, p1, p2 } = fight([[attacker], [victim]], [-20, 20], options);
  p1.changeState(1100);
  stepsUntil(match, () => p2.health < 1000, [], 60);
  return p2.stateName;
}

describe.each(Object.entries(WAYS))('a state that is lent by %s', (_, way) => {
  const lending = (target, states = [target]) => character([strike(1100, {}, way(target)), ...states], { name: 'Ice' });

  test('is the one that deriveCharacter has put in its place, however often', () => {
    const derived = deriveCharacter(lending(iced), { states: [frozen] });
    expect(outcome(derived)).toBe('Frozen');
    expect(outcome(deriveCharacter(derived, { states: [reeling(2000, 'Glazed')] }))).toBe('Glazed');
  });

  test("is a later module's that overrides it, also for a victim who has the first", () => {
    const derived = deriveCharacter(lending(iced), { modules: [defineModule({ name: 'later', states: [frozen] })] });
    expect([outcome(derived), outcome(derived, character([iced]))]).toEqual(['Frozen', 'Frozen']);
  });

  test('is still known after deriveCharacter has only copied it', () => {
    const group = defineGroup({ name: 'cold', states: [iced] });
    const commanding = reeling(2000, 'Iced', { commands: [{ input: 'LP', to: Base.idle }] });
    expect(outcome(deriveCharacter(lending(group), { health: 900 }))).toBe('Iced');
    expect(outcome(deriveCharacter(lending(commanding), { health: 900 }))).toBe('Iced');
  });

  test("is reported, and not taken for the victim's, if it was removed or never listed", () => {
    expect(() => outcome(deriveCharacter(lending(iced), { removeStates: [2000] }))).toThrow(
      /Ice.*1100.*unknown state 2000/s,
    );
    expect(() => outcome(lending(iced, []))).toThrow(
      /Ice.*1100.*state 2000 is passed to Namesake, but Ice does not have it/s,
    );
  });
});

describe('a reflected projectile', () => {
  const mirror = character(
    [
      { id: 1000, components: busy, addons: [reversal({ reflect: true })] },
      { id: 2000, name: 'Fireball' },
    ],
    { name: 'Mirror' },
  );

  test("does not send whoever reflected it to a state with the id of its caster's", () => {
    const dart = defineProjectile({
      name: 'Dart',
      animations: { idle: swing(0, 1, 0, [[0, 20, 5, 40]]) },
      states: [
        defineState({
          id: 0,
          type: 'attack',
          components: { moveX: { speed: 5 } },
          addons: [attack({ damage: 5, hitstop: 0 })],
          on: { hitLanded: (self) => self.owner.changeState(iced) },
        }),
      ],
    });
    const caster = character([{ id: 1100, addons: [spawn(1, dart), after(5, Base.idle)] }, iced]);
    const { match, p1, p2 } = fight([[caster], [mirror]], [-50, 50]);
    p1.changeState(1100);
    p2.changeState(1000);
    stepsUntil(match, () => p1.health < 1000, [], 90);
    expect(p2.stateId).toBe(1000);
  });
});

test("a hook of a lent state that names a reaction by id means its author's", () => {
  const shatters = reeling(2001, 'Iced', {
    takingHit: (_, hit) => {
      hit.reaction = 2000;
    },
  });
  const attacker = character([strike(1100, { victim: shatters }), shatters, reeling(2000, 'Shattered')]);
  const { match, p1, p2 } = fight([[attacker], [namesake]], [-20, 20]);
  for (const health of [1000, 970]) {
    p1.changeState(1100);
    stepsUntil(match, () => p2.health < health, [], 60);
  }
  expect(p2.stateName).toBe('Shattered');
});

describe('a reaction that does not exist is the fault of the hook that named it', () => {
  const attacker = (target) => character([strike(1100, {}, WAYS['hit.reaction'](target)), iced], { name: 'Careless' });

  test.each([
    [9999, /unknown state 9999/],
    ['Iecd', /unknown state "Iecd".*Iced/],
    [{ id: 2000, payload: { ticks: 3 } }, /no payload "ticks"/],
  ])('%j', (target, cause) => {
    expect(() => outcome(attacker(target), dummy)).toThrow(
      expect.objectContaining({ character: 'Careless', state: 1100, message: expect.stringMatching(cause) }),
    );
  });

  test('in a match that recovers, the victim reacts as usual', () => {
    const { match, p1, p2 } = fight([[attacker(9999)], [dummy]], [-20, 20], { onError: 'recover' });
    p1.changeState(1100);
    const errors = run(match, 5).filter(({ type }) => type === 'error');
    expect([errors.map(({ actor }) => actor), p2.stateId]).toEqual([[p1.id], Base.hitStanding]);
  });
});
