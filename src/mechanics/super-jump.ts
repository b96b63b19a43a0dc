import { Base, defineModule, Input, type Module, withDefaults } from 'statedef';

/** The options of `superJump`. */
export interface SuperJumpOptions {
  /** Multiplies the jump's upward speed. Default 1.3. */
  readonly lift?: number;
  /** Multiplies its speed along the ground. Default 1.4. */
  readonly reach?: number;
  /** The most ticks from pressing down to leaving the ground, with a jump's usual start of 3 ticks. Default 14. */
  readonly window?: number;
}

/** Tap down just before a jump to go higher and further. */
export function superJump(options: SuperJumpOptions = {}): Module {
  const settings = withDefaults('superJump', options, { lift: 1.3, reach: 1.4, window: 14 }, { min: 0 });
  const { lift, reach, window } = settings;
  return defineModule({
    name: 'superJump',
    settings,
    hints: [{ name: 'super jump', use: 'approach', input: '29', when: (me) => me.control.movement }],
    onTick(self) {
      if (self.stateTime > 0 || self.previousStateId !== Base.jumpStart) return;
      // A special move may have cancelled the jump's start.
      const jumps = self.stateId === Base.jump || self.stateId === Base.jumpForward || self.stateId === Base.jumpBack;
      const slowerStart = Math.max(0, self.timings.jumpStart - 3);
      if (!jumps || self.sincePressed(Input.Down) > window + slowerStart) return;
      self.multiplyVelocity(reach, lift);
      self.startEffect('afterImage');
      self.spark('superJump');
      self.sound('superJump');
    },
  });
}
