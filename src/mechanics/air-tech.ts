import {
  type Actor,
  after,
  Base,
  defineModule,
  defineState,
  invulnerable,
  type Module,
  variable,
  withDefaults,
} from 'statedef';

/** The options of `airTech`. */
export interface AirTechOptions {
  /** Default `P`. */
  readonly input?: string;
  /** The lowest height at which it works, in pixels. A sweep stays below the default of 24. */
  readonly minHeight?: number;
  /** For how many ticks the fighter is invulnerable and cannot act. Default 10. */
  readonly ticks?: number;
  /** Pixels per tick in the direction that the stick is held. Default 3. */
  readonly speed?: number;
  /** The id of its state. Default 8070. */
  readonly id?: number;
}

/** Recover in the air once the hitstun is over. Throws, bounces and attacks tagged `hardKnockdown` cannot be teched. */
export function airTech(options: AirTechOptions = {}): Module {
  const settings = withDefaults(
    'airTech',
    options,
    { input: 'P', minHeight: 24, ticks: 10, speed: 3, id: 8070 },
    { min: 0 },
  );
  const { input, minHeight, ticks, speed, id } = settings;
  const allowed = variable('airTech.allowed');
  const isFlying = (me: Actor) => me.stateId === Base.hitAir || me.stateId === Base.launched;
  const canTech = (me: Actor) =>
    isFlying(me) && me.stun === 0 && me.z >= minHeight && me.health > 0 && me.get(allowed) === 1;
  const tech = defineState({
    id,
    name: 'Air tech',
    stance: 'air',
    faceEnemy: true,
    components: {
      control: false,
      animationEvent: { event: 'airTech', fallback: 'jumpBack' },
      gravity: {},
      contact: { ground: Base.land },
    },
    addons: [invulnerable(), after(ticks, Base.fall)],
    onEnter(self) {
      const forward = ((self.stick - 1) % 3) - 1;
      self.setVelocity(forward * self.facing * speed, 4);
      self.spark('airTech');
      self.sound('airTech');
    },
  });
  return defineModule({
    name: 'airTech',
    settings,
    states: [tech],
    variables: [allowed],
    commands: [{ input, to: tech, stance: 'air', needs: 'nothing', when: canTech }],
    hints: [{ name: 'air tech', use: 'escape', input, when: canTech }],
    tookHit(self, hit) {
      const isHard = hit.attribute === 'throw' || hit.wallBounce || hit.groundBounce || hit.hasTag('hardKnockdown');
      self.set(allowed, isHard ? 0 : 1);
    },
  });
}
