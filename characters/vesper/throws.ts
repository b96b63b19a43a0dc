import { Base, bind, defineModule, defineState, grab, impact, onAnimationEnd } from 'statedef';

/** The victim runs this state of Vesper's, with its own `held` animation, wherever her `grab` socket goes. */
export const caught = defineState({
  id: 1411,
  name: 'Caught',
  type: 'customHitReceive',
  components: { control: false, animationEvent: { event: 'held', renderPosition: 4 } },
  addons: [bind({ socket: 'grab' })],
  onTick: (self) => {
    if (self.facing === self.holder?.facing) self.turn();
  },
});

const kick = defineState({
  id: 1410,
  name: 'Dismissal',
  type: 'attack',
  components: { control: false, animation: 'throwKick' },
  addons: [impact(23, { damage: 110, launch: { x: 4, z: 6 }, shake: 3 }), onAnimationEnd(Base.idle)],
  onEnter: (self) => {
    if (self.stick === 4) self.turn();
  },
});

const reach = defineState({
  id: 1400,
  name: 'Throw',
  type: 'attack',
  components: { control: false, animation: 'throwReach' },
  addons: [grab({ to: kick, reaction: caught }), onAnimationEnd(Base.idle)],
});

/** Kicks the enemy away: ahead, or behind her if back is held. */
export const throws = defineModule({
  name: 'throws',
  states: [reach, kick, caught],
  commands: [{ input: 'LP+LK', to: reach }],
});
