import { Base } from '../../define/base-ids.js';
import type { Fallbacks } from '../../define/fallbacks.js';

/** Where the base module takes a fighter whom the engine must move. */
export const BASE_FALLBACKS: Fallbacks = {
  free: Base.idle,
  dropped: Base.dropped,
  dismissed: Base.assistOut,
  brokenAway: Base.throwBreak,
  offWall: Base.wallBounce,
  offGround: Base.groundBounce,
  finalPoses: [Base.win, Base.lose],
  first: (self) => (self.role === 'point' ? Base.idle : Base.bench),

  instead(self, id, neutral) {
    if (!neutral) return id === Base.lying && !self.grounded ? Base.dropped : undefined;
    if (!self.grounded) return self.health === 0 ? Base.dropped : Base.fall;
    if (self.health === 0) return Base.dead;
    return self.role === 'point' ? undefined : Base.assistOut;
  },

  freed({ grounded, stance, health }) {
    if (!grounded) return Base.dropped;
    if (stance === 'standing') return Base.idle;
    if (stance === 'crouching') return Base.crouch;
    return stance === 'lying' && health > 0 ? Base.getUp : Base.lying;
  },
};
