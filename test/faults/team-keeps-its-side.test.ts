import { Base } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, dummy, perform, run, stepsUntil, strike } from '../support/fixtures.js';
import { fight } from './arena.js';

const helper = character([strike(1100)], { assist: 1100 });

describe.each([1, -1])("whoever enters for a partner keeps the team's side (side %i)", (side) => {
  function begin(own, enemy) {
    const { match, p1, p2, p3 } = fight([[helper, helper], [dummy]], [own * side, enemy * side], { teamMode: 'tag' });
    return { match, point: p1, partner: p2, enemy: p3, sideOfPartner: () => Math.sign(p2.x - p3.x) };
  }

  test.each([
    [485, 455],
    [485, 420],
    [460, 430],
    [30, 0],
  ])('a tag at %i with the enemy at %i', (own, enemy) => {
    const { match, partner, sideOfPartner } = begin(own, enemy);
    perform(match, 'S2 5*60');
    expect([partner.role, sideOfPartner()]).toEqual(['point', side]);
  });

  test('relief for a fighter who is knocked out in the corner', () => {
    const { match, point, partner, sideOfPartner } = begin(485, 455);
    point.damage(1000);
    run(match, 200);
    expect([partner.role, sideOfPartner()]).toEqual(['point', side]);
  });

  test('relief for a fighter who fell with its back to the enemy', () => {
    const { match, point, partner, sideOfPartner } = begin(30, 0);
    point.damage(1000);
    stepsUntil(match, () => point.stateId === Base.dead);
    point.edit((self) => self.turn());
    let wrongSide = 0;
    for (let tick = 0; tick < 200; tick++) {
      match.step();
      if (partner.role === 'point' && sideOfPartner() !== side) wrongSide++;
    }
    expect([partner.role, wrongSide]).toEqual(['point', 0]);
  });

  test('an assist who is called in the corner', () => {
    const { match, partner, enemy, sideOfPartner } = begin(485, 455);
    perform(match, 'S1');
    stepsUntil(match, () => partner.stateId === 1100);
    expect(sideOfPartner()).toBe(side);
    run(match, 10);
    expect(enemy.health).toBe(970);
  });
});
