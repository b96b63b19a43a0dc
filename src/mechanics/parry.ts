import {
  type Actor,
  after,
  Base,
  defineModule,
  defineState,
  type HitHook,
  Input,
  type Module,
  variable,
  withDefaults,
} from 'statedef';

/** The options of `parry`. */
export interface ParryOptions {
  /** For how many ticks a tap parries. Default 10. */
  readonly window?: number;
  /** Ticks from a tap that caught nothing until the next one counts. Default 24. */
  readonly lockout?: number;
  /** Ticks for which both stand still. Default 14. */
  readonly hitstop?: number;
  /** The meter that it gains. Default 40. */
  readonly meter?: number;
  /** Its states have this id and the next two. Default 8000. */
  readonly id?: number;
}

const POSES = [
  { name: 'Parry', stance: 'standing', event: 'parry', fallback: 'guardStanding' },
  { name: 'Low parry', stance: 'crouching', event: 'parryLow', fallback: 'guardCrouching' },
  { name: 'Air parry', stance: 'air', event: 'parryAir', fallback: 'guardAir' },
] as const;

/** Tap forward just before a hit, or down before a low one, to take no damage and no stun. */
export function parry(options: ParryOptions = {}): Module {
  const settings = withDefaults(
    'parry',
    options,
    { window: 10, lockout: 24, hitstop: 14, meter: 40, id: 8000 },
    { min: 0 },
  );
  const { window, lockout, hitstop, meter, id } = settings;
  const spent = Math.max(window, lockout);
  const [sinceTap, low] = [variable('parry.sinceTap', spent), variable('parry.low')];
  const isReady = (me: Actor) => me.get(sinceTap) >= lockout;
  const poses = POSES.map(({ name, stance, ...animationEvent }, i) =>
    defineState({
      id: id + i,
      name,
      stance,
      canGuard: true,
      components: { control: false, animationEvent },
      // Two taps for two hits are no dash.
      commands: [{ input: '66', to: Base.idle, stance, needs: 'nothing' }],
      addons: [after(1, Base.idle)],
    }),
  );
  const keepUnusedTap: HitHook = (self, hit) => {
    if (hit.outcome !== 'reversal') self.set(sinceTap, hit.get('parry.sinceTap'));
  };
  return defineModule({
    name: 'parry',
    settings,
    states: poses,
    targets: poses,
    variables: [sinceTap, low],
    hints: [
      { name: 'parry', use: 'defend', input: '6', against: ['mid', 'high'], when: isReady },
      { name: 'low parry', use: 'defend', input: '2', against: ['low'], when: isReady },
    ],
    onTick(self) {
      const ticks = self.get(sinceTap) + 1;
      if (ticks <= spent) self.set(sinceTap, ticks);
      if (ticks < lockout || !self.pressed(Input.Down | Input.Left | Input.Right)) return;
      const down = self.pressed(Input.Down) && !self.holds(Input.Left | Input.Right);
      const forward = self.pressed(self.input('forward')) && !self.holds(Input.Up | Input.Down);
      if (!down && !forward) return;
      self.set(sinceTap, 0);
      self.set(low, Number(down));
    },
    takingHit(self, hit) {
      if (self.get(sinceTap) >= window || hit.outcome !== 'hit' || self.whyNot('guard') || self.stun > 0) return;
      if (hit.guard === 'unblockable' || (hit.guard === 'low') !== (self.get(low) === 1)) return;
      hit.outcome = 'reversal';
      hit.attackerHitstop = hit.victimHitstop = hitstop;
      hit.victimMeter = meter;
      hit.reaction = poses[self.grounded ? self.get(low) : 2];
      // Each hit needs a tap of its own, which may come at once.
      hit.set('parry.sinceTap', self.get(sinceTap));
      self.set(sinceTap, spent);
      hit.finally(keepUnusedTap);
    },
  });
}
