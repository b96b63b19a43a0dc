import type { Match } from 'statedef';

/** What one team did in a match. */
export interface Tally {
  rounds: number;
  /** The health that the other team lost, to poison too. */
  damage: number;
  combo: number;
  counters: number;
  /** Without those that were broken. */
  throws: number;
  blocks: number;
}

/** Counts for a match of two teams. Call `count` after each step. */
export function tallyOf(match: Match): { readonly tallies: readonly Tally[]; count(): void } {
  const tallies = [0, 1].map((): Tally => ({ rounds: 0, damage: 0, combo: 0, counters: 0, throws: 0, blocks: 0 }));
  const look = () => match.fighters.map(({ health, maxHealth }) => ({ health, maxHealth, round: match.round.number }));
  let before = look();
  /** Those whose throw has yet to hurt them. Two throws that meet are broken before either has begun. */
  const held = new Set<number>();

  function count(): void {
    const blows = match.fighters.map(() => 0);
    for (const { type, actor, other, value, counter } of match.events) {
      const target = match.fighters[other];
      if (!target) continue;
      const [own, enemy] = [tallies[target.team - 1], tallies[2 - target.team]];
      if (type === 'hit' || type === 'block' || type === 'armor') blows[other] += value;
      if (type === 'hit') enemy.combo = Math.max(enemy.combo, target.comboHits);
      if (type === 'throw') enemy.throws++;
      if (type === 'throw') held.add(other);
      if (type === 'throwBreak' && held.delete(actor)) own.throws--;
      if (type === 'block') own.blocks++;
      if (counter) enemy.counters++;
    }
    for (const [i, { team, health, maxHealth }] of match.fighters.entries()) {
      const last = before[i];
      // A new round or a new form sets the health anew, and healing may hide a blow.
      const lost = last.round === match.round.number && last.maxHealth === maxHealth ? last.health - health : 0;
      if (health !== last.health) held.delete(i);
      tallies[2 - team].damage += Math.max(lost, Math.min(blows[i], last.health));
    }
    before = look();
  }

  return { tallies, count };
}
