import { defineModule, type HitHook, type Module, withDefaults } from 'statedef';

/** The options of `hitstunDecay`. */
export interface HitstunDecayOptions {
  /** How many hits of a combo keep their whole stun. Default 3. */
  readonly after?: number;
  /** The share of its stun that each further hit loses, on top of the one before. Default 0.1. */
  readonly step?: number;
  /** The share that is always left. Default 0.4. */
  readonly minimum?: number;
}

const show: HitHook = (self, hit) => {
  if (hit.outcome !== 'hit') return;
  self.spark('hitstunDecay');
  self.sound('hitstunDecay');
};

/** The longer a combo, the shorter its hitstun, so that loops end. Attacks tagged `noDecay` keep theirs. */
export function hitstunDecay(options: HitstunDecayOptions = {}): Module {
  const settings = withDefaults('hitstunDecay', options, { after: 3, step: 0.1, minimum: 0.4 }, { min: 0 });
  const { after, step, minimum } = settings;
  return defineModule({
    name: 'hitstunDecay',
    settings,
    takingHit(self, hit) {
      // The hit is not counted yet.
      const beyond = self.comboHits + 1 - after;
      if (hit.outcome !== 'hit' || beyond <= 0 || hit.hasTag('noDecay')) return;
      hit.stun *= Math.max(minimum, 1 - step * beyond);
      hit.finally(show);
    },
  });
}
