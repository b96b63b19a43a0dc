import { defineModule, type HitHook, type Module, variable, withDefaults } from 'statedef';

/** The options of `proration`. */
export interface ProrationOptions {
  /** An attack with less damage than this is a light starter. Default 50. */
  readonly lightBelow?: number;
  /** The share of its damage that the rest of such a combo does. Default 0.8. */
  readonly light?: number;
}

const show: HitHook = (self, hit) => {
  if (hit.outcome !== 'hit') return;
  self.spark('proration');
  self.sound('proration');
};

/** A combo's first hit scales all that follow: by the attack's `data.proration`, or else by how light it is. */
export function proration(options: ProrationOptions = {}): Module {
  const settings = withDefaults('proration', options, { lightBelow: 50, light: 0.8 }, { min: 0 });
  const { lightBelow, light } = settings;
  const share = variable('proration.share', 1);
  const start: HitHook = (self, hit) => {
    if (hit.outcome === 'hit') self.set(share, hit.get('proration', hit.baseDamage < lightBelow ? light : 1));
  };
  return defineModule({
    name: 'proration',
    settings,
    variables: [share],
    takingHit(self, hit) {
      if (self.comboHits === 0) hit.finally(start);
      else if (hit.outcome === 'hit' && hit.damage > 0) hit.damage = Math.max(1, hit.damage * self.get(share));
      if (self.comboHits === 1 && self.get(share) < 1) hit.finally(show);
    },
  });
}
