import { after, at, Base, bind, defineModule, defineState, grab, impact, onAnimationEnd } from 'statedef';

// The victim runs these two states of Rook's, and answers each `animationEvent` with an animation of its own.
const hoisted = defineState({
  id: 1412,
  name: 'Hoisted',
  type: 'customHitReceive',
  components: { animationEvent: { event: 'thrown', renderPosition: 4 } },
  addons: [bind({ socket: 'grab' })],
});

const seized = defineState({
  id: 1411,
  name: 'Seized',
  type: 'customHitReceive',
  components: { control: false, animationEvent: { event: 'held', renderPosition: 4 } },
  addons: [bind({ socket: 'grab' }), after(14, hoisted)],
});

const slam = defineState({
  id: 1410,
  name: 'Portcullis',
  type: 'attack',
  components: { control: false, animation: 'throwSlam' },
  addons: [
    at(24, (self) => {
      if (self.stick === 4) self.turn();
    }),
    impact(33, { damage: 120, launch: { x: 2, z: 2 }, shake: 4 }),
    onAnimationEnd(Base.idle),
  ],
});

const reach = defineState({
  id: 1400,
  name: 'Throw',
  type: 'attack',
  components: { control: false, animation: 'throwReach' },
  addons: [grab({ to: slam, reaction: seized }), onAnimationEnd(Base.idle)],
});

/** Lifts the enemy overhead and slams them down: ahead, or behind him if back is held as he lifts. */
export const throws = defineModule({
  name: 'throws',
  states: [reach, slam, seized, hoisted],
  commands: [{ input: 'LP+LK', to: reach }],
});
