import { defineModule, type Module, variable, withDefaults } from 'statedef';

/** The options of `recoverableHealth`. */
export interface RecoverableHealthOptions {
  /** The share of a hit's damage that can come back. An attack's `data.recoverable` replaces it. Default 0.3. */
  readonly share?: number;
  /** The same for chip damage and for hits taken on armour. Default 1. */
  readonly guardedShare?: number;
  /** Ticks after the last stun before it starts to come back. Default 90. */
  readonly delay?: number;
  /** Ticks for each point of health. Default 4. */
  readonly every?: number;
}

const POINTS_TO_A_SPARK = 8;

/** Part of all damage comes back slowly while the fighter is left alone, on the bench too. */
export function recoverableHealth(options: RecoverableHealthOptions = {}): Module {
  const settings = withDefaults(
    'recoverableHealth',
    options,
    { share: 0.3, guardedShare: 1, delay: 90, every: 4 },
    { min: 0 },
  );
  const { share, guardedShare, delay, every } = settings;
  const [owed, wait] = [variable('recoverableHealth.owed'), variable('recoverableHealth.wait')];
  return defineModule({
    name: 'recoverableHealth',
    settings,
    variables: [owed, wait],
    gauges: [{ variable: owed, label: 'Recoverable', style: 'health' }],
    tookHit(self, hit) {
      const gain = hit.damage * (hit.outcome === 'hit' ? hit.get('recoverable', share) : guardedShare);
      self.set(owed, self.health > 0 ? Math.min(self.get(owed) + gain, self.maxHealth - self.health) : 0);
      self.set(wait, delay);
    },
    onTick(self) {
      if (self.get(owed) < 1 || self.match.round.phase !== 'fight') return;
      if (self.type === 'hitReceive' || self.type === 'customHitReceive') return;
      if (self.get(wait) > 0) return self.set(wait, self.get(wait) - 1);
      self.heal(1);
      self.set(owed, Math.min(self.get(owed) - 1, self.health > 0 ? self.maxHealth - self.health : 0));
      self.set(wait, every - 1);
      if (self.role === 'bench') return;
      const isWhole = self.get(owed) < 1;
      if (isWhole || self.health % POINTS_TO_A_SPARK === 0) self.spark('recoverableHealth');
      if (isWhole) self.sound('recoverableHealth');
    },
  });
}
