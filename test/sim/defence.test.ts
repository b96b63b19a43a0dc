import { armor, Base, defineState, Input, invulnerable, reversal } from 'statedef';
import { describe, expect, test } from 'vitest';
import { BODY, character, dummy, entered, jab, ofType, run, swing } from '../support/fixtures.js';

const { Right, Left, Down, Up } = Input;

describe('guard', () => {
  const outcome = (options, word, wait = 0) => {
    const { match, p1 } = jab(options, dummy, { positions: [935, 985] }, {}, swing(3 + wait, 2, 7, [[15, 0, 55, 200]]));
    return run(match, 4 + wait, [0, word]).find(
      (event) => event.actor === p1.id && ['hit', 'block'].includes(event.type),
    )?.type;
  };

  test.each([
    ['mid', 'block', 'block'],
    ['high', 'block', 'hit'],
    ['low', 'hit', 'block'],
    ['unblockable', 'hit', 'hit'],
  ])('against %s: standing %s, crouching %s', (guard, standing, crouching) => {
    expect([Right, Right | Down, Down, Left].map((word) => outcome({ guard }, word))).toEqual([
      standing,
      crouching,
      'hit',
      'hit',
    ]);
  });

  test('in the air only where the attack allows it', () => {
    expect([outcome({}, Right | Up, 4), outcome({ airGuard: true }, Right | Up, 4)]).toEqual(['hit', 'block']);
  });

  test('takes only the chip damage, and gives the attacker moveContact', () => {
    const { match, p1, p2 } = jab({ chip: 7 });
    run(match, 4, [0, Right | Down]);
    expect([p2.health, p2.stateId, p1.moveContact, p1.moveHit]).toEqual([993, Base.guardCrouching, true, false]);
  });

  test("a cross-up must be guarded away from the attacker's place, whichever way either faces", () => {
    const crossUp = (word) => {
      const victim = character([{ id: 1000, canGuard: true, components: { control: false } }]);
      const { match, p1, p2 } = jab({}, victim, {}, {}, swing(0, 2, 7, [[-60, 0, 20, 50]]));
      p2.changeState(1000);
      p1.edit((self) => self.setPosition(60));
      match.step([0, word]);
      return p2.health;
    };
    expect([crossUp(Right), crossUp(Left)]).toEqual([970, 1000]);
  });

  test('high and low guard become possible on the same tick after landing', () => {
    const firstGuard = (guard, word) =>
      Array.from({ length: 12 }, (_, wait) => {
        const { match, p2 } = jab({ guard }, dummy, { positions: [935, 985] }, {}, swing(wait, 1, 7));
        p2.edit((self) => {
          self.setPosition(985, 6);
          self.changeState(Base.fall);
        });
        return ofType(run(match, 13, [0, word]), 'block').length;
      });
    // Falling 0.5, 1, 1.5, 2 and 2.5 pixels, it lands on the fifth step.
    const expected = [0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1];
    expect([firstGuard('high', Right), firstGuard('low', Right | Down)]).toEqual([expected, expected]);
  });
});

describe('defence', () => {
  function against(addon, options = {}, animations = {}) {
    const defender = character(
      [defineState({ id: 1000, components: { animation: 'stance' }, addons: [addon] }), { id: 1001 }],
      {
        animations: { stance: { frames: [{ ticks: 99, hurt: BODY }] }, ...animations },
      },
    );
    const { match, p1, p2 } = jab({ pushback: 0, ...options }, defender);
    p2.changeState(1000);
    const events = run(match, 20);
    return { result: [p2.health, entered(events, 1)[0] ?? 1000], p1, events };
  }

  test('invulnerability goes by attribute and window', () => {
    expect(against(invulnerable()).result).toEqual([1000, 1000]);
    expect(against(invulnerable({ against: ['throw', 'projectile'] })).result).toEqual([970, Base.hitStanding]);
    expect(against(invulnerable({ against: 'projectile' }), { attribute: 'projectile' }).result).toEqual([1000, 1000]);
    expect(against(invulnerable({ window: [0, 3] })).result).toEqual([970, Base.hitStanding]);
  });

  test('armour takes the damage of its hits, and not the reaction', () => {
    expect(against(armor()).result).toEqual([970, 1000]);
    expect(against(armor(), { hits: 2, delay: 1 }).result).toEqual([940, Base.hitStanding]);
    expect(against(armor({ hits: 2 }), { hits: 2, delay: 1 }).result).toEqual([940, 1000]);
  });

  test('a reversal is tested first, and sends the defender to its state', () => {
    const { result, p1, events } = against(reversal({ to: 1001 }));
    expect([result, p1.moveContact, ofType(events, 'reversal').length]).toEqual([[1000, 1001], false, 1]);
  });

  test('a reversal box catches only what touches it', () => {
    const stance = (box) => ({ stance: { frames: [{ ticks: 99, hurt: BODY, reversal: [box] }] } });
    expect(against(reversal({ to: 1001 }), {}, stance([0, 0, 30, 15])).result).toEqual([970, Base.hitStanding]);
    expect(against(reversal({ to: 1001 }), {}, stance([20, 30, 30, 40])).result).toEqual([1000, 1001]);
  });
});
