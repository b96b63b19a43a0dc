import {
  at,
  attack,
  Base,
  cancel,
  defineGroup,
  defineModule,
  defineSelector,
  defineState,
  onAnimationEnd,
} from 'statedef';

const jab = defineState({
  id: 1100,
  name: 'Jab',
  tags: ['light'],
  components: { animation: 'standLP' },
  addons: [attack({ damage: 30, onHit: +4, onBlock: +1 }), cancel({ into: ['light', 'special', 'super'] })],
});

const straight = defineState({
  id: 1110,
  name: 'Straight',
  components: { animation: 'standMP' },
  addons: [attack({ damage: 60, onHit: +4, onBlock: 0, pushback: 20 }), cancel({ into: ['special', 'super'] })],
});

const haymaker = defineState({
  id: 1120,
  name: 'Haymaker',
  components: { animation: 'standHP' },
  addons: [
    attack({ damage: 100, onHit: +1, onBlock: -5, hitstop: 12, pushback: 28, counter: { knockdown: true } }),
    cancel({ into: ['super'] }),
  ],
});

const shovelHook = defineState({
  id: 1121,
  name: 'Shovel hook',
  components: { animation: 'closeHP' },
  addons: [
    attack({ damage: 90, onHit: +2, onBlock: -4, hitstop: 12, pushback: 20 }),
    cancel({ into: ['special', 'super'] }),
  ],
});

const heavyPunch = defineSelector({
  id: 1125,
  name: 'Heavy punch',
  branches: [{ when: (self) => self.distance < 52, to: shovelHook }],
  otherwise: haymaker,
});

const shinKick = defineState({
  id: 1130,
  name: 'Shin kick',
  components: { animation: 'standLK' },
  addons: [attack({ damage: 35, onHit: +2, onBlock: -1 }), cancel({ into: ['special', 'super'] })],
});

const sideKick = defineState({
  id: 1140,
  name: 'Side kick',
  components: { animation: 'standMK' },
  addons: [attack({ damage: 70, onHit: +1, onBlock: -3, hitstop: 10, pushback: 24 })],
});

const roundhouse = defineState({
  id: 1150,
  name: 'Roundhouse',
  components: { animation: 'standHK' },
  addons: [attack({ damage: 110, onHit: +3, onBlock: -4, hitstop: 12, pushback: 30, shake: 2 })],
});

/** What every one of them does is said once, by their group. */
const normals = defineGroup({
  name: 'normals',
  type: 'attack',
  tags: ['normal'],
  components: { control: false },
  addons: [at(1, (self) => self.sound('whoosh')), onAnimationEnd(Base.idle)],
  states: [jab, straight, haymaker, shovelHook, shinKick, sideKick, roundhouse],
});

export const standing = defineModule({
  name: 'standing',
  states: [normals, heavyPunch],
  commands: [
    { input: 'LP', to: jab },
    { input: 'MP', to: straight },
    { input: 'HP', to: heavyPunch },
    { input: 'LK', to: shinKick },
    { input: 'MK', to: sideKick },
    { input: 'HK', to: roundhouse },
  ],
});
