import { defineModule, type HitHook, type Module, variable, withDefaults } from 'statedef';

/** The options of `percentDamage`. */
export interface PercentDamageOptions {
  /** The percent that each point of damage adds. Default 0.1. */
  readonly rate?: number;
  /** How much faster a fighter flies, and how much further it slides, at 100%. Default 1: twice as much. */
  readonly growth?: number;
  /** From this percent on, a hit that launches or knocks down is a knockout. Default 100. */
  readonly limit?: number;
}

const MOST = 999;

/** Hits take no health but raise a percentage, which makes a fighter fly further and at last lose to a launcher. */
export function percentDamage(options: PercentDamageOptions = {}): Module {
  const settings = withDefaults('percentDamage', options, { rate: 0.1, growth: 1, limit: 100 }, { min: 0 });
  const { rate, growth, limit } = settings;
  const percent = variable('percentDamage.percent');
  const convert: HitHook = (self, hit) => {
    const { launches, damage } = hit;
    hit.set('percent', Math.min(MOST, damage * rate));
    hit.damage = 0;
    if (hit.outcome !== 'hit' || damage === 0) return;
    const scale = 1 + (growth * self.get(percent)) / 100;
    hit.pushback *= scale;
    hit.launchX *= scale;
    hit.launchZ *= scale;
    hit.launches = launches;
    if (self.get(percent) >= limit && (launches || hit.knockdown)) hit.damage = self.health;
  };
  return defineModule({
    name: 'percentDamage',
    settings,
    variables: [percent],
    gauges: [{ variable: percent, label: 'Damage', style: 'number', unit: '%' }],
    takingHit: (_self, hit) => hit.finally(convert),
    tookHit(self, hit) {
      self.set(percent, Math.min(MOST, self.get(percent) + hit.get('percent')));
      // A warning: the next launcher ends the round.
      if (self.get(percent) < limit || self.health === 0) return;
      self.spark('percentDamage');
      self.sound('percentDamage');
    },
  });
}
