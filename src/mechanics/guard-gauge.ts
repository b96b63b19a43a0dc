import { Base, defineModule, defineState, type HitHook, type Module, variable, when, withDefaults } from 'statedef';

/** The options of `guardGauge`. */
export interface GuardGaugeOptions {
  /** How much damage can be blocked. An attack's `data.guardDamage` counts instead of its damage. Default 600. */
  readonly size?: number;
  /** What comes back on each tick with control. Default 0.5. */
  readonly recovery?: number;
  /** For how many ticks a crushed fighter is open. Default 50. */
  readonly stun?: number;
  /** The id of its state. Default 8030. */
  readonly id?: number;
}

/** Blocking drains a gauge. The block on the ground that empties it crushes the guard. */
export function guardGauge(options: GuardGaugeOptions = {}): Module {
  const settings = withDefaults('guardGauge', options, { size: 600, recovery: 0.5, stun: 50, id: 8030 }, { min: 0 });
  const { size, recovery, stun, id } = settings;
  const guard = variable('guardGauge.left', size);
  const crushed = defineState({
    id,
    name: 'Guard crush',
    type: 'hitReceive',
    components: { control: false, animationEvent: { event: 'guardCrush', fallback: 'hitStanding' } },
    addons: [when((self) => self.stun === 0, Base.idle)],
    onEnter: (self) => self.set(guard, size),
  });
  const drain: HitHook = (self, hit) => {
    if (hit.outcome !== 'block') return;
    self.set(guard, Math.max(0, self.get(guard) - hit.get('guardDamage', hit.baseDamage)));
    if (self.get(guard) > 0 || !self.grounded) return;
    hit.reaction = crushed;
    hit.stun = stun;
    hit.spark = hit.sound = 'guardCrush';
  };
  return defineModule({
    name: 'guardGauge',
    settings,
    states: [crushed],
    targets: [crushed],
    variables: [guard],
    gauges: [{ variable: guard, max: size, label: 'Guard', color: '#5ec8f2' }],
    onTick(self) {
      if (self.get(guard) < size && self.control.ability) self.set(guard, Math.min(size, self.get(guard) + recovery));
    },
    takingHit: (_self, hit) => hit.finally(drain),
  });
}
