import { defineModule, Input, type Module, withDefaults } from 'statedef';

/** The options of `justDefend`. */
export interface JustDefendOptions {
  /** Back must have gone down less than this many ticks before the hit. Default 6. */
  readonly window?: number;
  /** The ticks that it takes off the blockstun. Default 3. */
  readonly advantage?: number;
  /** The health that it gives back. Default 10. */
  readonly heal?: number;
  /** The meter that it gains. Default 30. */
  readonly meter?: number;
}

/** Guard at the last moment to take no chip damage, recover sooner, and gain health and meter. */
export function justDefend(options: JustDefendOptions = {}): Module {
  const settings = withDefaults('justDefend', options, { window: 6, advantage: 3, heal: 10, meter: 30 }, { min: 0 });
  const { window, advantage, heal, meter } = settings;
  return defineModule({
    name: 'justDefend',
    settings,
    hints: [
      { name: 'just defend', use: 'defend', input: '[4]', against: ['high'] },
      { name: 'low just defend', use: 'defend', input: '[1]', against: ['mid', 'low'] },
    ],
    takingHit(self, hit) {
      const back = hit.direction > 0 ? Input.Right : Input.Left;
      if (hit.outcome !== 'block' || self.whyNot('guard') === 'frozen' || self.sincePressed(back) >= window) return;
      hit.addTag('justDefended');
      hit.damage = 0;
      hit.stun -= advantage;
      hit.victimMeter += meter;
      hit.spark = hit.sound = 'justDefend';
    },
    tookHit(self, hit) {
      if (hit.outcome === 'block' && hit.hasTag('justDefended')) self.heal(heal);
    },
  });
}
