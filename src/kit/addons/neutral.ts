import { type Addon, defineAddon } from '../../define/addon.js';
import { Base } from '../../define/base-ids.js';
import type { Payload } from '../../define/target.js';

/** What the base module's idle, walk and crouch share: turning to the enemy, and falling off a ledge. */
export function neutral<P extends Payload = Payload>(): Addon<P> {
  return defineAddon({
    name: 'neutral',
    targets: [Base.fall, Base.turn, Base.crouchTurn],
    tick: (self) => {
      if (!self.grounded) self.changeState(Base.fall);
      else if (self.enemyBehind) self.changeState(self.stance === 'crouching' ? Base.crouchTurn : Base.turn);
    },
  });
}
