import { armor, Base, defineModule, deriveCharacter } from 'statedef';
import { pushblock } from 'statedef/mechanics';
import { expect, test } from 'vitest';
import { bout, golem } from '../mechanics/bout.js';

test('a pushblock shoves an attacker who has got behind it further away', () => {
  const { p1, p2, blow, play } = bout(golem, [pushblock()], [{ blockstun: 60, hitstop: 0 }]);
  blow(0, '4*4');
  p2.edit((self) => self.setPosition(p1.x - 45));
  play('4LP+MP 4*40');
  // A shove of 12 that loses 15% on each tick.
  expect(p1.x - p2.x).toBeCloseTo(45 + 12 / 0.15, 0);
});

test('a knockout falls alike by a hit, by chip damage and through armour', () => {
  const tough = deriveCharacter(golem, { modules: [defineModule({ name: 'tough', addons: [armor()] })] });
  const fall = (hero, script) => {
    const { p1, blow, wait } = bout(hero, [], [{ damage: 2000, chip: 2000 }]);
    blow(0, script);
    const from = p1.x;
    return [p1.stateId, wait(() => p1.stance === 'lying'), p1.x - from];
  };
  // After 8 ticks of hitstop, it rises at 6 against a gravity of 0.8 for 14 ticks, and goes back by 3 on each.
  const flight = [Base.launched, 8 + 14, -42];
  expect([fall(golem, '5*4'), fall(golem, '4*4'), fall(tough, '5*4')]).toEqual([flight, flight, flight]);
});
