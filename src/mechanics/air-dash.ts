import { type Actor, after, at, Base, defineModule, defineState, type Module, variable, withDefaults } from 'statedef';

/** The options of `airDash`. */
export interface AirDashOptions {
  /** How many there are before landing. Default 1. */
  readonly dashes?: number;
  /** Pixels per tick. Half of it carries on into the fall. Default 8. */
  readonly speed?: number;
  /** How long it lasts. Default 10. */
  readonly ticks?: number;
  /** The lowest height at which it works, in pixels. Default 30. */
  readonly minHeight?: number;
  /** Its states have this id and the next. Default 8100. */
  readonly id?: number;
}

/** Tap forward or back twice in the air to dash level with the ground. */
export function airDash(options: AirDashOptions = {}): Module {
  const settings = withDefaults(
    'airDash',
    options,
    { dashes: 1, speed: 8, ticks: 10, minHeight: 30, id: 8100 },
    { min: 0 },
  );
  const { dashes, speed, ticks, minHeight, id } = settings;
  const used = variable('airDash.used');
  const hasDash = (me: Actor) => me.get(used) < dashes && me.z >= minHeight;
  const states = (['forward', 'backward'] as const).map((direction, i) =>
    defineState({
      id: id + i,
      name: i ? 'Air dash back' : 'Air dash',
      stance: 'air',
      tags: ['dash'],
      components: {
        control: false,
        animationEvent: i
          ? { event: 'airDashBack', fallback: 'dashBack' }
          : { event: 'airDash', fallback: 'dashForward' },
        moveX: { speed, direction, until: 'landing', z: 'stop' },
      },
      addons: [at(ticks, (self) => self.multiplyVelocity(0.5)), after(ticks, Base.fall)],
      onEnter(self) {
        self.set(used, self.get(used) + 1);
        self.spark('airDash');
        self.sound('airDash');
      },
    }),
  );
  return defineModule({
    name: 'airDash',
    settings,
    states,
    variables: [used],
    commands: states.map((to, i) => ({ input: i ? '44' : '66', to, stance: 'air', when: hasDash })),
    hints: [
      {
        name: 'air dash',
        use: 'approach',
        input: '66',
        when: (me) => me.stance === 'air' && me.control.ability && hasDash(me),
      },
    ],
    onTick: (self) => self.get(used) > 0 && self.grounded && self.set(used, 0),
  });
}
