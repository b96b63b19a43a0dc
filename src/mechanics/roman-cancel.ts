import { type Actor, after, Base, defineModule, defineState, type Module, withDefaults } from 'statedef';

/** The options of `romanCancel`. */
export interface RomanCancelOptions {
  /** Default `MP+MK`. */
  readonly input?: string;
  /** The meter that it takes. Default 500. */
  readonly cost?: number;
  /** Whether it also cancels an attack that has touched nobody. Default false. */
  readonly whiff?: boolean;
  /** Ticks until the fighter can act. Default 4. */
  readonly recovery?: number;
  /** How fast the enemies' time runs, from 0 to 1. Default 0.5. */
  readonly rate?: number;
  /** For how many ticks they are slowed. Default 40. */
  readonly ticks?: number;
  /** The id of its state. Default 8060. */
  readonly id?: number;
}

/** Spend meter to cut an attack short, and put the enemies in slow motion. */
export function romanCancel(options: RomanCancelOptions = {}): Module {
  const settings = withDefaults(
    'romanCancel',
    options,
    {
      input: 'MP+MK',
      cost: 500,
      whiff: false,
      recovery: 4,
      rate: 0.5,
      ticks: 40,
      id: 8060,
    },
    { min: 0 },
  );
  const { input, cost, whiff, recovery, rate, ticks, id } = settings;
  const canCancel = (me: Actor) => me.type === 'attack' && (whiff || me.moveContact) && me.meter >= cost;
  const cancelling = defineState({
    id,
    name: 'Roman cancel',
    meterCost: cost,
    components: {
      control: false,
      animationEvent: { event: 'romanCancel', fallback: 'idle' },
      movement: { x: 'stop', z: 'stop' },
    },
    // In the air, the way to idle is a fall.
    addons: [after(recovery, Base.idle)],
    onEnter(self) {
      for (const other of self.match.fighters) if (other.team !== self.team) other.slow(Math.min(1, rate), ticks);
      self.flash('#ff3355', 6);
      self.spark('romanCancel');
      self.sound('romanCancel');
    },
  });
  return defineModule({
    name: 'romanCancel',
    settings,
    states: [cancelling],
    commands: [
      {
        input,
        to: cancelling,
        stance: ['standing', 'crouching', 'air'],
        needs: 'nothing',
        when: (self) => canCancel(self) && !self.held,
      },
    ],
    hints: [{ name: 'roman cancel', use: 'extend', input, when: canCancel, paid: cost > 0 }],
  });
}
