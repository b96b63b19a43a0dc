import { at, Base, defineModule, defineState, grab, impact, onAnimationEnd } from 'statedef';
import { poison } from './poison.js';
import { caught } from './throws.js';

const STAB = 29;

const kiss = defineState({
  id: 2210,
  name: 'Kiss',
  type: 'attack',
  components: { control: false, animation: 'widowsKiss' },
  uses: [poison],
  addons: [
    at(10, (self) => self.startEffect('charge')),
    at(STAB, (self) => {
      self.stopEffect('charge');
      self.held?.attach(poison);
    }),
    impact(STAB, { damage: 60, release: false, hitstop: 14, spark: 'poison', sound: 'heavyHit', shake: 3 }),
    impact(STAB + 13, { damage: 40, launch: { x: 3, z: 4 }, hitstop: 4 }),
    onAnimationEnd(Base.idle),
  ],
});

const reach = defineState({
  id: 2200,
  name: "Widow's Kiss",
  type: 'attack',
  tags: ['special'],
  components: { control: false, animation: 'kissReach' },
  addons: [grab({ to: kiss, reaction: caught, break: false }), onAnimationEnd(Base.idle)],
});

/** A command grab that cannot be broken, and leaves its victim poisoned. */
export const widowsKiss = defineModule({
  name: 'widowsKiss',
  states: [reach, kiss],
  commands: [{ input: '63214P', to: reach }],
});
