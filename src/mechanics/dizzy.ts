import {
  after,
  Base,
  defineAddon,
  defineModule,
  defineState,
  type HitHook,
  Input,
  invulnerable,
  type Module,
  variable,
  when,
  withDefaults,
} from 'statedef';

/** The options of `dizzy`. */
export interface DizzyOptions {
  /** How much damage fills the gauge. An attack's `data.dizzy` counts instead of its damage. Default 450. */
  readonly size?: number;
  /** What drains away on each tick with control. Default 0.5. */
  readonly recovery?: number;
  /** How long the fighter reels. Default 150. */
  readonly ticks?: number;
  /** The ticks that each press of a button takes off that. Default 4. */
  readonly mash?: number;
  /** Its states have this id and the next. Default 8040. */
  readonly id?: number;
}

const BUTTONS = Input.LP | Input.MP | Input.HP | Input.LK | Input.MK | Input.HK;
/** How long the built-in spark lasts. */
const STARS_TICKS = 16;

/** Hits fill a gauge. The one that fills it knocks down, and the fighter gets up helpless. */
export function dizzy(options: DizzyOptions = {}): Module {
  const settings = withDefaults(
    'dizzy',
    options,
    { size: 450, recovery: 0.5, ticks: 150, mash: 4, id: 8040 },
    { min: 0 },
  );
  const { size, recovery, ticks, mash, id } = settings;
  const [points, mashed] = [variable('dizzy.points'), variable('dizzy.mashed')];
  const reeling = defineState({
    id,
    name: 'Dizzy',
    components: { control: false, animationEvent: { event: 'dizzy', fallback: 'hitStanding' } },
    addons: [when((self) => self.stateTime + self.get(mashed) >= ticks, Base.idle)],
    onEnter(self) {
      self.helpless = true;
      self.set(mashed, 0);
    },
    onTick(self) {
      if (self.pressed(BUTTONS)) self.set(mashed, self.get(mashed) + mash);
      if (self.stateTime % STARS_TICKS === 0) self.spark('dizzy');
      if (self.stateTime % (2 * STARS_TICKS) === 0) self.sound('dizzy');
    },
    onExit: (self) => self.set(points, 0),
  });
  // An `after` with the usual length as its settings: a game's own is in its fighters' fingerprints already.
  const rise = defineAddon({
    ...after(20, reeling),
    tick(self) {
      self.helpless = true;
      if (self.stateTime >= self.timings.getUp) self.changeState(reeling);
    },
    ticksLeft: (self) => self.timings.getUp - self.stateTime,
  });
  const components = { control: false, animation: 'getUp' };
  const rising = defineState({
    id: id + 1,
    name: 'Get up dizzy',
    stance: 'lying',
    components,
    addons: [invulnerable(), rise],
  });
  const fell: HitHook = (self, hit) => {
    const fills = self.get(points) + hit.get('dizzy', hit.baseDamage) >= size;
    if (hit.outcome !== 'hit' || self.stateId === id || !fills) return;
    hit.knockdown = true;
    hit.addTag('hardKnockdown');
  };
  return defineModule({
    name: 'dizzy',
    settings,
    states: [reeling, rising],
    targets: [reeling, rising],
    variables: [points, mashed],
    gauges: [{ variable: points, max: size, label: 'Stun', color: '#f2c94c' }],
    hints: [{ name: 'shake off', use: 'escape', input: 'P', when: (me) => me.stateId === id }],
    onTick(self) {
      const now = self.get(points);
      if (now >= size && (self.stateId === Base.getUp || self.control.movement))
        self.changeState(self.stance === 'lying' ? rising : reeling);
      else if (now > 0 && now < size && self.control.ability) self.set(points, Math.max(0, now - recovery));
    },
    takingHit: (_self, hit) => hit.finally(fell),
    tookHit(self, hit) {
      if (hit.outcome === 'hit') self.set(points, Math.min(size, self.get(points) + hit.get('dizzy', hit.baseDamage)));
    },
  });
}
