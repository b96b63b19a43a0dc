import { at, attack, Base, cancel, defineGroup, defineModule, defineState, onAnimationEnd, timeline } from 'statedef';

/** Must be guarded standing, and bounces the enemy high enough for a Rising Tower. */
const breach = defineState({
  id: 2220,
  name: 'Breach',
  type: 'attack',
  components: { animation: 'siegeBreach', moveX: { speed: timeline.distance(20, 12, 'easeOut') } },
  addons: [attack({ damage: 70, chip: 10, guard: 'high', onBlock: -14, groundBounce: true, hitstop: 14, shake: 4 })],
});

const ladder = defineState({
  id: 2210,
  name: 'Ladder',
  type: 'attack',
  components: { animation: 'siegeLadder', moveX: { speed: timeline.distance(18, 8, 'easeOut') } },
  addons: [
    attack({ damage: 40, chip: 6, onHit: -2, onBlock: -8, hitstop: 12, pushback: 22 }),
    cancel({ into: ['super'] }),
  ],
  commands: [{ input: '214P', to: breach, needs: 'moveContact' }],
});

const ram = defineState({
  id: 2200,
  name: 'Ram',
  type: 'attack',
  // Only this part is tagged, so a normal cannot cancel into the middle of the chain.
  tags: ['special'],
  components: {
    animation: 'siegeRam',
    moveX: {
      speed: timeline([
        [0, 1],
        [7, 7],
        [14, 0],
      ]),
    },
  },
  addons: [
    attack({ damage: 45, chip: 6, onHit: 0, onBlock: -4, hitstop: 12, pushback: 26 }),
    cancel({ into: ['super'] }),
  ],
  commands: [{ input: '214P', to: ladder, needs: 'moveContact' }],
});

const chain = defineGroup({
  name: 'chain',
  components: { control: false },
  addons: [at(4, (self) => self.sound('whoosh')), onAnimationEnd(Base.idle)],
  states: [ram, ladder, breach],
  // Once for the whole chain: moving from part to part does not leave the group.
  onEnter: (self) => self.spark('dust'),
});

/** Three blows on one motion. Each follows only if the one before hit or was blocked. */
export const siege = defineModule({ name: 'siege', states: [chain], commands: [{ input: '214P', to: ram }] });
