import { type Actor, Base, defineModule, defineState, Input, type Module, variable, withDefaults } from 'statedef';

/** The options of `doubleJump`. */
export interface DoubleJumpOptions {
  /** How many jumps there are in the air before landing. Default 1. */
  readonly jumps?: number;
  /** The lowest height at which it works, in pixels. Default 30. */
  readonly minHeight?: number;
  /** The id of its state. Default 8090. */
  readonly id?: number;
}

/** Press up in the air to jump again, with the character's own jump. */
export function doubleJump(options: DoubleJumpOptions = {}): Module {
  const settings = withDefaults('doubleJump', options, { jumps: 1, minHeight: 30, id: 8090 }, { min: 0 });
  const { jumps, minHeight, id } = settings;
  const used = variable('doubleJump.used');
  const hasJump = (me: Actor) => me.get(used) < jumps && me.z >= minHeight;
  const jump = defineState({
    id,
    name: 'Air jump',
    stance: 'air',
    tags: ['jump'],
    faceEnemy: true,
    targets: [Base.jump, Base.jumpForward, Base.jumpBack],
    onEnter(self) {
      self.set(used, self.get(used) + 1);
      self.spark('doubleJump');
      self.sound('doubleJump');
      self.changeState(self.stick % 3 === 0 ? Base.jumpForward : self.stick % 3 === 1 ? Base.jumpBack : Base.jump);
    },
  });
  return defineModule({
    name: 'doubleJump',
    settings,
    states: [jump],
    variables: [used],
    // Rolling the stick from 9 to 8 is no new press.
    commands: [{ input: '8', to: jump, stance: 'air', when: (self) => hasJump(self) && self.pressed(Input.Up) }],
    hints: [
      {
        name: 'double jump',
        use: 'approach',
        input: '9',
        when: (me) => me.stance === 'air' && me.control.ability && hasJump(me),
      },
    ],
    onTick: (self) => self.get(used) > 0 && self.grounded && self.set(used, 0),
  });
}
