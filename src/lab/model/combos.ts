import { CAN_ACT, comboHitsOf } from './phases.js';
import type { Take } from './take.js';

/** The hits of one combo, or attacks that were guarded with no free tick between them. */
export interface Combo {
  /** Of its first contact. */
  readonly tick: number;
  readonly victim: number;
  readonly isGuarded: boolean;
  hits: number;
  damage: number;
}

/** What connects in a recording, in order. */
export function combosOf(take: Take): Combo[] {
  const combos: Combo[] = [];
  const latest = new Map<number, { readonly combo: Combo; readonly tick: number }>();
  const wasFree = (fighter: number, from: number, to: number): boolean => {
    for (let tick = from; tick < to; tick++) if (take.sampleAt(tick, fighter) & CAN_ACT) return true;
    return false;
  };
  for (const { type, frame: tick, other: victim, value } of take.eventsIn(0, take.reach)) {
    if ((type !== 'hit' && type !== 'block') || !take.match.fighters[victim]) continue;
    const isGuarded = type === 'block';
    const before = latest.get(victim);
    const goesOn =
      before?.combo.isGuarded === isGuarded &&
      (isGuarded ? !wasFree(victim, before.tick, tick) : comboHitsOf(take.sampleAt(tick, victim)) > before.combo.hits);
    const combo = goesOn ? before.combo : { tick, victim, isGuarded, hits: 0, damage: 0 };
    if (!goesOn) combos.push(combo);
    combo.hits++;
    combo.damage += value;
    latest.set(victim, { combo, tick });
  }
  return combos;
}
