import {
  type Actor,
  after,
  attack,
  Base,
  defineModule,
  defineObject,
  defineState,
  invulnerable,
  type Module,
  spawn,
  variable,
  withDefaults,
} from 'statedef';

/** The options of `burst`. */
export interface BurstOptions {
  /** Default `HP+HK`. */
  readonly input?: string;
  /** The ticks that the gauge takes to fill again. With 0, there is one burst a round. Default 3600. */
  readonly refill?: number;
  /** Ticks before the blast. Default 12. */
  readonly startup?: number;
  /** Ticks after the blast, on which a fighter whose burst was blocked can be punished. Default 24. */
  readonly recovery?: number;
  /** How far the blast reaches on each side, in pixels. Default 100. */
  readonly range?: number;
  /** The id of its state. Default 8050. */
  readonly id?: number;
}

/** Spend a full gauge to break out of a combo or a guard, with a blast that throws the attacker back. */
export function burst(options: BurstOptions = {}): Module {
  const settings = withDefaults(
    'burst',
    options,
    {
      input: 'HP+HK',
      refill: 3600,
      startup: 12,
      recovery: 24,
      range: 100,
      id: 8050,
    },
    { min: 0 },
  );
  const { input, refill, startup, recovery, range, id } = settings;
  const full = Math.max(1, refill);
  const charge = variable('burst.charge', full);
  const isReady = (me: Actor) =>
    me.type === 'hitReceive' && me.stance !== 'lying' && me.health > 0 && me.get(charge) >= full;
  const blow = attack({
    damage: 0,
    launch: { x: 7, z: 6 },
    airGuard: true,
    juggle: 0,
    tags: ['burst', 'hardKnockdown'],
  });
  const blast = defineObject({
    name: 'Burst',
    solid: false,
    lifetime: 3,
    // The spark shows it.
    animations: { idle: { frames: [{ ticks: 1, alpha: 0, hit: [[-range, -range, range, 80 + range]] }] } },
    states: [defineState({ id: 0, type: 'attack', addons: [blow] })],
  });
  const bursting = defineState({
    id,
    name: 'Burst',
    components: {
      control: false,
      animationEvent: { event: 'burst', fallback: 'guardAir' },
      movement: { x: 'stop', z: 'stop' },
    },
    addons: [invulnerable({ window: [0, startup + 3] }), spawn(startup, blast), after(startup + recovery, Base.idle)],
    onEnter(self) {
      self.set(charge, 0);
      self.spark('burstStart');
      self.sound('burstStart');
    },
  });
  return defineModule({
    name: 'burst',
    settings,
    states: [bursting],
    variables: [charge],
    commands: [{ input, to: bursting, stance: ['standing', 'crouching', 'air'], needs: 'nothing', when: isReady }],
    gauges: [{ variable: charge, max: full, label: 'Burst', color: '#f2994a' }],
    hints: [{ name: 'burst', use: 'escape', input, when: isReady, paid: true }],
    onTick(self) {
      if (self.get(charge) < refill) self.set(charge, self.get(charge) + 1);
      if (self.stateId !== id || self.stateTime !== startup) return;
      self.spark('burst');
      self.sound('burst');
    },
  });
}
