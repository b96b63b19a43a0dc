import { createMatch, defineGame, defineModule, deriveCharacter, variable } from 'statedef';
import { expect, test } from 'vitest';
import { fuzz } from '../../src/analysis/index.js';
import { play } from '../../src/replay/index.js';
import { character, dummy, field, strike } from '../support/fixtures.js';

const ammo = variable('ammo', 2);
const gun = (invariants) => defineModule({ name: 'gun', invariants });

/** Its shot forgets to ask whether there is ammunition left. */
function gunner(invariants) {
  const shoot = strike(1100, {}, { name: 'Shoot', onEnter: (self) => self.set(ammo, self.get(ammo) - 1) });
  const own = character([shoot], { variables: [ammo], commands: [{ input: 'LP', to: 1100 }] });
  return deriveCharacter(own, { name: 'Gunner', modules: [gun(invariants)] });
}

const failuresOf = (fighter, options = {}) => fuzz(fighter, { opponent: dummy, ticks: 600, ...options }).failures;

test("a module's invariant is shrunk to the presses that break it", () => {
  const fighter = gunner({ 'ammo is never negative': (self) => self.get(ammo) >= 0, 'always true': () => true });
  const [failure, ...others] = failuresOf(fighter);
  expect([failure.kind, others]).toEqual(['invariant', []]);
  expect(failure.message).toMatch(
    /^"ammo is never negative" of module "gun" does not hold on tick \d+, when p1 is in Gunner.*1100 \(Shoot\)$/,
  );
  expect(failure.play.p1.match(/LP/g)).toHaveLength(3);
  expect(play({ teams: [[fighter], [dummy]], ...failure.play }).match.fighters[0].get(ammo)).toBe(-1);
});

test("a game's invariant sees the whole match", () => {
  const invariants = { 'nobody is hurt': ({ fighters }) => fighters.every(({ health }) => health === 1000) };
  const [failure] = failuresOf(gunner({}), { game: defineGame({ title: 'Peace', invariants }) });
  expect(failure.message).toMatch(
    /^"nobody is hurt" of the game does not hold on tick \d+, when p1 .*; p2 is in Dummy/,
  );
  expect(failure.play.p1.match(/LP/g)).toHaveLength(1);
});

test.each([
  [() => {}, 'returned undefined, and not true or false'],
  [(self) => self.nothing(), 'threw: '],
  [(self) => self.damage(1) ?? true, 'has changed the match'],
])('one that could never fail, or that meddles, is reported: %#', (holds, cause) => {
  expect(failuresOf(gunner({ odd: holds }), { ticks: 1 })[0].message).toContain(cause);
});

test('they are checked as options, and change no fingerprint', () => {
  expect(() => gunner({ odd: 3 })).toThrow(/invariants\.odd: .*a function/);
  const printsOf = (invariants) => createMatch({ stage: field, teams: [[gunner(invariants)]] }).fingerprints;
  expect(printsOf({ any: () => true })).toEqual(printsOf(undefined));
});
