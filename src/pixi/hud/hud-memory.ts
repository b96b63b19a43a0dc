import type { Scene, SceneFighter } from '../../scene/scene.js';

/** Ticks for which lost health stays lit after the combo, and the part of the bar that then drains each tick. */
const TRAIL_HOLD = 24;
const TRAIL_DRAIN = 0.01;
const COMBO_HOLD = 70;
/** A gap of more ticks than this between two drawn scenes is a seek. */
const LONGEST_STRIDE = 30;

/** What the HUD shows of a fighter's recent past. */
export interface Recollection {
  health: number;
  maxHealth: number;
  /** The health before the latest damage, on its way down to `health`. */
  trail: number;
  /** The last tick on which it lost health or was in a combo. */
  hurtAt: number;
  combo: { hits: number; damage: number; grewAt: number; seenAt: number } | undefined;
}

/** A new form's bar may be of another length, which is no damage. */
function rescale(past: Recollection, { health, maxHealth }: SceneFighter): void {
  const lost = ((past.trail - past.health) * maxHealth) / past.maxHealth;
  Object.assign(past, { health, maxHealth, trail: health + lost });
}

/** Trailing damage and combo counts outlast their cause, so the HUD has to remember them. */
export class HudMemory {
  private readonly fighters = new Map<number, Recollection>();
  private tick = 0;

  clear(): void {
    this.fighters.clear();
  }

  /** Call once for each drawn scene. */
  observe({ fighters, frame }: Scene): void {
    if (frame < this.tick || frame > this.tick + LONGEST_STRIDE) this.clear();
    for (const fighter of fighters) {
      const past = this.of(fighter);
      const { health, comboHits: hits, comboDamage: damage } = fighter;
      if (fighter.maxHealth !== past.maxHealth) rescale(past, fighter);
      if (health < past.health || (hits > 0 && health > 0)) past.hurtAt = frame;
      const draining = Math.max(0, frame - Math.max(this.tick, past.hurtAt + TRAIL_HOLD));
      past.trail = Math.max(health, past.trail - draining * TRAIL_DRAIN * fighter.maxHealth);
      past.health = health;
      if (hits > 1)
        past.combo = { hits, damage, grewAt: past.combo?.hits === hits ? past.combo.grewAt : frame, seenAt: frame };
      else if (past.combo && (hits === 1 || frame - past.combo.seenAt > COMBO_HOLD)) past.combo = undefined;
    }
    this.tick = frame;
  }

  of({ id, health, maxHealth }: SceneFighter): Recollection {
    let past = this.fighters.get(id);
    if (!past) {
      past = { health, maxHealth, trail: health, hurtAt: -Infinity, combo: undefined };
      this.fighters.set(id, past);
    }
    return past;
  }
}
