import { Base, defineModule } from 'statedef';
import { dizzy, guardGauge, parry, percentDamage, proration } from 'statedef/mechanics';
import { expect, test } from 'vitest';
import { bout, damages, golem, outcomes } from '../mechanics/bout.js';

/** A module that comes after the mechanic. */
const later = (takingHit) => defineModule({ name: 'later', takingHit });
const turning = (outcome, only) =>
  later((_self, hit) => {
    if (!only || hit.hasTag(only)) hit.outcome = outcome;
  });
const halving = later((_self, hit) => {
  hit.damage /= 2;
});

test('a block that turns into a miss drains no guard', () => {
  const { blow, gauge } = bout(golem, [guardGauge({ recovery: 0 }), turning('miss')], [{ damage: 100 }]);
  blow(0, '4*6');
  expect(gauge('Guard')).toBe(600);
});

test('a hit that turns into a block drains it once, and can crush it', () => {
  const { p1, blow, gauge } = bout(
    golem,
    [guardGauge({ size: 150, recovery: 0 }), turning('block')],
    [{ damage: 100 }],
  );
  blow();
  expect(gauge('Guard')).toBe(50);
  blow();
  expect(p1.stateName).toBe('Guard crush');
});

test('halved damage adds half the percent', () => {
  const { blow, gauge, lost } = bout(golem, [percentDamage(), halving], [{ damage: 90 }]);
  blow();
  expect([gauge('Damage'), lost()]).toEqual([4.5, 0]);
});

test("and the percent's knockout takes all health", () => {
  const { p1, blow } = bout(golem, [percentDamage({ limit: 0 }), halving], [{ knockdown: true }]);
  blow();
  expect(p1.health).toBe(0);
});

test('a block that turns into the hit that fills the stun gauge knocks down', () => {
  const { p1, blow } = bout(golem, [dizzy({ size: 30 }), turning('hit')]);
  blow(0, '4*4');
  expect(p1.stateId).toBe(Base.launched);
});

test('a block that turns into a light starter prorates its combo', () => {
  const { blow } = bout(golem, [proration(), turning('hit')], [{ damage: 30 }, { damage: 100 }]);
  expect(damages([...blow(0, '4*4'), ...blow(1)])).toEqual([30, 80]);
});

test('a parry that turns into a miss keeps its tap', () => {
  const { blow } = bout(golem, [parry(), turning('miss', 'ghost')], [{ tags: ['ghost'] }, {}]);
  expect(outcomes([...blow(0, '5 5 6 5'), ...blow(1)])).toEqual(['reversal']);
});

test('the outcome is certain in a final hook', () => {
  const late = later((_self, hit) =>
    hit.finally(() => {
      hit.outcome = 'miss';
    }),
  );
  expect(() => bout(golem, [late]).blow()).toThrow(/module "later".*the outcome is certain by now/);
});
