import { createMatch, Input, roundRules } from 'statedef';
import { rook, vesper } from 'statedef/roster';
import { describe, expect, test } from 'vitest';
import { duel, field, stepsUntil } from '../support/fixtures.js';

const ringOut = roundRules({
  name: 'Ring',
  endings: [{ reason: 'Ring out', loses: ({ x, grounded }) => grounded && Math.abs(x) > 200 }],
});

const elimination = roundRules({ name: 'Elimination', carry: ({ health }) => ({ health }) });

const until = (match, phase, inputs?) => stepsUntil(match, () => match.round.phase === phase, inputs);

describe.each([
  [rook, vesper],
  [vesper, rook],
])('$0.name against $1.name', (first, second) => {
  test('loses by walking out of the ring, at full health', () => {
    const { match, p1 } = duel(first, second, { rules: ringOut });
    until(match, 'fight');
    const speed = first.options.mobility?.walkBack ?? 2;
    expect(until(match, 'ko', [Input.Left, 0])).toBe(Math.floor(175 / speed) + 1);
    expect([match.round.winner, match.round.reason, p1.health]).toEqual([2, 'Ring out', p1.maxHealth]);
  });

  test('beats three in a row, and keeps its wounds', () => {
    const teams = [Array(3).fill(first), Array(3).fill(second)];
    const match = createMatch({ stage: field, teams, teamMode: 'turns', rules: elimination });
    const [hero] = match.fighters;
    for (const enemy of match.fighters.slice(3)) {
      until(match, 'fight');
      expect([hero.role, enemy.role, enemy.health]).toEqual(['point', 'point', enemy.maxHealth]);
      hero.damage(100);
      enemy.damage(enemy.health);
      until(match, 'result');
    }
    until(match, 'over');
    expect([match.round.winner, match.round.number, hero.health]).toEqual([1, 3, hero.maxHealth - 300]);
  });
});
