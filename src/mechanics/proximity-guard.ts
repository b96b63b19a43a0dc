import {
  type Actor,
  Base,
  defineAddon,
  defineModule,
  defineState,
  type Module,
  type Self,
  when,
  withDefaults,
} from 'statedef';

/** The options of `proximityGuard`. */
export interface ProximityGuardOptions {
  /** How near a hit box must come, in pixels from the pushbox. Default 50. */
  readonly range?: number;
  /** Its states have this id and the next. Default 8020. */
  readonly id?: number;
}

/** A `when` that also shows the guard going up. A hook for that would change the fighters' fingerprints. */
const holdWhile = (holds: (self: Self) => boolean) =>
  defineAddon({
    ...when(holds, Base.idle),
    tick(self) {
      if (!holds(self)) return self.changeState(Base.idle);
      if (self.stateTime > 0) return;
      self.spark('proximityGuard');
      self.sound('proximityGuard');
    },
  });

/** Holding back while an attack is near raises the guard instead of walking away. */
export function proximityGuard(options: ProximityGuardOptions = {}): Module {
  const settings = withDefaults('proximityGuard', options, { range: 50, id: 8020 }, { min: 0 });
  const { range, id } = settings;
  const isThreatened = (me: Actor) => me.isThreatened(range);
  const pose = (stick: 1 | 4) =>
    defineState({
      id: stick === 4 ? id : id + 1,
      name: stick === 4 ? 'Proximity guard' : 'Low proximity guard',
      stance: stick === 4 ? 'standing' : 'crouching',
      neutral: true,
      // Without movement, holding back does not start a walk. Any other direction leaves the pose on the same tick.
      components: {
        control: { ability: true, movement: false },
        animation: stick === 4 ? 'guardStanding' : 'guardCrouching',
      },
      addons: [holdWhile((self) => self.stick === stick && self.grounded && isThreatened(self))],
    });
  const [high, low] = [pose(4), pose(1)];
  return defineModule({
    name: 'proximityGuard',
    settings,
    states: [high, low],
    commands: [
      { input: '[4]', to: high, needs: 'movement', when: isThreatened },
      { input: '[1]', to: low, needs: 'movement', when: isThreatened },
    ],
  });
}
