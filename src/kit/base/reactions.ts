import { defineAddon } from '../../define/addon.js';
import { Base } from '../../define/base-ids.js';
import { invulnerable } from '../../define/combat.js';
import type { Components } from '../../define/components.js';
import type { Timings } from '../../define/game.js';
import type { Self } from '../../define/self.js';
import { defineState, type Member, type StateOptions } from '../../define/state.js';
import { timeline } from '../../define/timeline.js';
import type { Stance } from '../../define/vocabulary.js';
import { after, when } from '../addons/transitions.js';

const recovered = (self: Self): boolean => self.stun === 0;

/** The hit phase has set the stun, and the pushback or the flight, before any of these is entered. */
function reaction(
  id: number,
  name: string,
  stance: Stance,
  animation: string,
  more: Partial<StateOptions>,
): StateOptions {
  const components = { control: false, animation, ...more.components };
  return { id, name, stance, type: 'hitReceive', returnable: false, ...more, components };
}

const toLying: Components = { gravity: {}, contact: { ground: Base.lying } };
const toGroundBounce: Components = { contact: { ground: Base.groundBounce } };
const toWallBounce: Components = {
  contact: { ground: Base.lying, stageWall: Base.wallBounce, cameraWall: Base.wallBounce },
};
const toEitherBounce: Components = { contact: { ...toWallBounce.contact, ...toGroundBounce.contact } };

function bounces(offWalls: boolean) {
  return defineAddon({
    name: 'bounces',
    uses: offWalls ? [toGroundBounce, toWallBounce, toEitherBounce] : [toGroundBounce],
    start: (self) => {
      const { wallBounce, groundBounce } = self.lastHit;
      if (wallBounce && offWalls) self.apply(groundBounce ? toEitherBounce : toWallBounce);
      else if (groundBounce) self.apply(toGroundBounce);
    },
  });
}

function thud(self: Self): void {
  self.sound('land');
  self.spark('dust');
  self.shake(2);
}

const states = (timings: Timings): StateOptions[] => [
  reaction(Base.guardStanding, 'Guard standing', 'standing', 'guardStanding', {
    canGuard: true,
    addons: [when(recovered, Base.idle)],
  }),
  reaction(Base.guardCrouching, 'Guard crouching', 'crouching', 'guardCrouching', {
    canGuard: true,
    addons: [when(recovered, Base.crouch)],
  }),
  reaction(Base.guardAir, 'Guard in the air', 'air', 'guardAir', {
    canGuard: true,
    components: { gravity: {}, contact: { ground: Base.land } },
    addons: [when(recovered, Base.fall)],
  }),
  reaction(Base.hitStanding, 'Hit standing', 'standing', 'hitStanding', { addons: [when(recovered, Base.idle)] }),
  reaction(Base.hitCrouching, 'Hit crouching', 'crouching', 'hitCrouching', { addons: [when(recovered, Base.crouch)] }),
  reaction(Base.hitAir, 'Hit in the air', 'air', 'hitAir', {
    components: { gravity: {}, contact: { ground: Base.land } },
  }),
  reaction(Base.launched, 'Launched', 'air', 'launched', { components: toLying, addons: [bounces(true)] }),
  reaction(Base.dropped, 'Dropped', 'air', 'launched', {
    components: { ...toLying, movement: { x: 'stop', z: 'stop' } },
  }),
  reaction(Base.hitLying, 'Hit lying', 'lying', 'lying', { addons: [when(recovered, Base.getUp)] }),
  reaction(Base.groundBounce, 'Ground bounce', 'air', 'bounce', {
    components: {
      ...toLying,
      moveX: { speed: 1, direction: 'backward', until: 'landing' },
      moveZ: { speed: 8, until: 'landing' },
    },
    onEnter: thud,
  }),
  reaction(Base.wallBounce, 'Wall bounce', 'air', 'bounce', {
    components: { ...toLying, moveX: { speed: 3, until: 'landing' }, moveZ: { speed: 6, until: 'landing' } },
    addons: [bounces(false)],
    onEnter: thud,
  }),
  reaction(Base.lying, 'Lying', 'lying', 'lying', {
    components: { movement: { x: 'stop', z: 'stop' } },
    addons: [when((self) => self.health === 0, Base.dead), after(timings.lying, Base.getUp)],
    onEnter: thud,
  }),
  {
    id: Base.getUp,
    name: 'Get up',
    stance: 'lying',
    faceEnemy: true,
    returnable: false,
    components: { control: false, animation: 'getUp' },
    addons: [invulnerable(), after(timings.getUp, Base.idle)],
    onTick: (self) => self.faceEnemy(),
  },
  {
    id: Base.throwBreak,
    name: 'Throw break',
    returnable: false,
    components: {
      control: false,
      animation: 'throwBreak',
      moveX: { speed: timeline.distance(36, timings.throwBreak, 'easeOut'), direction: 'backward' },
      // For a victim who had been lifted.
      moveZ: { speed: -6 },
    },
    addons: [invulnerable(), after(timings.throwBreak, Base.idle)],
  },
];

export const reactionStates = (timings: Timings): Member[] => states(timings).map(defineState);
