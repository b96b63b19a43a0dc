import { type Actor, Base, defineModule, defineState, type Module, when, withDefaults } from 'statedef';

/** The options of `pushblock`. */
export interface PushblockOptions {
  /** Default `PP`. */
  readonly input?: string;
  /** The shove, in pixels per tick. It carries the attacker about 6.7 times that far. Default 12. */
  readonly speed?: number;
  /** It moves only an attacker within this many pixels. Default 160. */
  readonly reach?: number;
  /** The meter that it takes. Default 0. */
  readonly cost?: number;
  /** Its states have this id and the next. Default 8010. */
  readonly id?: number;
}

/** Press two punches while blocking on the ground to shove the attacker away. The blockstun goes on. */
export function pushblock(options: PushblockOptions = {}): Module {
  const settings = withDefaults(
    'pushblock',
    options,
    { input: 'PP', speed: 12, reach: 160, cost: 0, id: 8010 },
    { min: 0 },
  );
  const { input, speed, reach, cost, id } = settings;
  const isBlocking = (me: Actor) => me.stateId === Base.guardStanding || me.stateId === Base.guardCrouching;
  const states = (['standing', 'crouching'] as const).map((stance, i) =>
    defineState({
      id: id + i,
      name: i ? 'Low pushblock' : 'Pushblock',
      stance,
      type: 'hitReceive',
      canGuard: true,
      meterCost: cost,
      components: {
        control: false,
        animationEvent: i
          ? { event: 'pushblockLow', fallback: 'guardCrouching' }
          : { event: 'pushblock', fallback: 'guardStanding' },
      },
      addons: [when((self) => self.stun === 0, i ? Base.crouch : Base.idle)],
      onEnter(self) {
        const { attacker } = self;
        // The caster of a slow shot may be behind by now, or on the bench.
        const gap = attacker && attacker.role !== 'bench' ? attacker.x - self.x : Number.POSITIVE_INFINITY;
        if (Math.abs(gap) <= reach) attacker?.impulse(speed * (Math.sign(gap) || self.facing));
        self.spark('pushblock');
        self.sound('pushblock');
      },
    }),
  );
  return defineModule({
    name: 'pushblock',
    settings,
    states,
    commands: states.map((to) => ({ input, to, stance: to.stance, needs: 'nothing', when: isBlocking })),
    hints: [
      { name: 'pushblock', use: 'escape', input, paid: cost > 0, when: (me) => isBlocking(me) && me.meter >= cost },
    ],
  });
}
