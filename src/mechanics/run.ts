import { Base, defineModule, defineState, type Module, when, withDefaults } from 'statedef';

/** The options of `run`. */
export interface RunOptions {
  /** It must end in forward. The default, `66`, takes the forward dash's place. */
  readonly input?: string;
  /** Pixels per tick. Default 6. */
  readonly speed?: number;
  /** The id of its state. Default 8080. */
  readonly id?: number;
}

/** Tap forward twice and hold it to run. Any attack, jump or guard ends the run at once. */
export function run(options: RunOptions = {}): Module {
  const settings = withDefaults('run', options, { input: '66', speed: 6, id: 8080 }, { min: 0 });
  const { input, speed, id } = settings;
  const running = defineState({
    id,
    name: 'Run',
    tags: ['dash'],
    neutral: true,
    // Without movement, holding forward does not start a walk. Any other direction ends the run on the same tick.
    components: {
      control: { ability: true, movement: false },
      animationEvent: { event: 'run', fallback: 'walkForward' },
      moveX: { speed },
    },
    addons: [when((self) => self.stick !== 6 || self.enemyBehind || !self.grounded, Base.idle)],
    onEnter(self) {
      self.spark('run');
      self.sound('run');
    },
  });
  return defineModule({
    name: 'run',
    settings,
    states: [running],
    commands: [{ input, to: running, needs: 'movement' }],
    hints: [{ name: 'run', use: 'approach', input, when: (me) => me.control.movement }],
  });
}
