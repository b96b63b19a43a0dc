import { attackerOf } from '../script/perform.js';
import type { Tick } from './tick.js';

/** Hits between which the victim could neither act nor guard. */
export interface Combo {
  /** Indexes in `match.fighters`. The attacker is whoever landed the first hit, or -1 for the stage. */
  readonly attacker: number;
  readonly victim: number;
  readonly hits: number;
  readonly damage: number;
  /** The ticks of the first and the last hit. */
  readonly from: number;
  readonly to: number;
}

/** A stay in a state. */
export interface Visit {
  readonly id: number;
  readonly name: string;
  /** The tick on which it was entered. */
  readonly tick: number;
}

export function combosOf(ticks: readonly Tick[], teams: readonly number[]): Combo[] {
  const combos: Combo[] = [];
  const open = new Map<number, number>();
  for (const [index, { tick, events, fighters }] of ticks.entries()) {
    for (const [victim, { comboHits }] of fighters.entries()) {
      const blows = events.filter(({ type, other }) => type === 'hit' && other === victim);
      if (blows.length === 0) continue;
      const damage = blows.reduce((sum, { value }) => sum + value, 0);
      const at = open.get(victim);
      // The engine's count starts over on recovery, even one on the very tick of the hit.
      if (at !== undefined && comboHits > blows.length && ticks[index - 1].fighters[victim].comboHits > 0) {
        const combo = combos[at];
        combos[at] = { ...combo, hits: combo.hits + blows.length, damage: combo.damage + damage, to: tick };
        continue;
      }
      open.set(victim, combos.length);
      combos.push({ attacker: attackerOf(blows[0], teams), victim, hits: blows.length, damage, from: tick, to: tick });
    }
  }
  return combos;
}

/** The first tick after `since` on which a fighter could act, or did. */
export function freeAfter(ticks: readonly Tick[], fighter: number, since: number): number | undefined {
  for (let i = since + 1 - ticks[0].tick; i < ticks.length; i++) {
    if (ticks[i].fighters[fighter].control || ticks[i].acted?.includes(fighter)) return ticks[i].tick;
  }
  return undefined;
}

/** A fighter's last hit or guarded attack, given or taken, and when each of the two could act again. */
export interface Exchange {
  readonly tick: number;
  readonly own: number | undefined;
  readonly enemy: number | undefined;
}

export function lastExchange(ticks: readonly Tick[], teams: readonly number[], fighter: number): Exchange | undefined {
  for (let i = ticks.length - 1; i >= 0; i--) {
    const { tick, events } = ticks[i];
    for (const event of events) {
      if ((event.type !== 'hit' && event.type !== 'block') || event.other >= teams.length) continue;
      const attacker = attackerOf(event, teams);
      const enemy = attacker === fighter ? event.other : event.other === fighter ? attacker : -1;
      if (enemy >= 0) return { tick, own: freeAfter(ticks, fighter, tick), enemy: freeAfter(ticks, enemy, tick) };
    }
  }
  return undefined;
}

/** With the states that were entered and left within one tick, whose names `nameOf` finds. */
export function visitsOf(ticks: readonly Tick[], fighter: number, nameOf: (id: number) => string): Visit[] {
  return ticks.flatMap(({ tick, events, fighters }, index) => {
    const { stateId, stateName } = fighters[fighter];
    const entered = events.filter(({ type, actor }) => type === 'state' && actor === fighter).map(({ to = 0 }) => to);
    return (index === 0 ? [stateId] : entered).map((id) => ({
      id,
      name: id === stateId ? stateName : nameOf(id),
      tick,
    }));
  });
}
