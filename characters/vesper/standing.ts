import { at, attack, Base, cancel, defineGroup, defineModule, defineState, onAnimationEnd } from 'statedef';

/** Her light attacks chain into the ones tagged `medium`, standing or crouching. */
const spearHand = defineState({
  id: 1100,
  name: 'Spear hand',
  components: { animation: 'standLP' },
  addons: [attack({ damage: 25, onHit: +4, onBlock: +2 }), cancel({ into: ['medium', 'special', 'super'] })],
});

const rake = defineState({
  id: 1110,
  name: 'Rake',
  tags: ['medium'],
  components: { animation: 'standMP' },
  addons: [attack({ damage: 55, onHit: +3, onBlock: 0, pushback: 20 }), cancel({ into: ['special', 'super'] })],
});

const talon = defineState({
  id: 1120,
  name: 'Talon',
  components: { animation: 'standHP' },
  addons: [
    attack({ damage: 90, onHit: 0, onBlock: -5, hitstop: 12, pushback: 26 }),
    cancel({ into: ['special', 'super'] }),
  ],
});

const snapKick = defineState({
  id: 1130,
  name: 'Snap kick',
  components: { animation: 'standLK' },
  addons: [attack({ damage: 30, onHit: +2, onBlock: -1 }), cancel({ into: ['medium', 'special', 'super'] })],
});

const needleKick = defineState({
  id: 1140,
  name: 'Needle kick',
  tags: ['medium'],
  components: { animation: 'standMK' },
  addons: [attack({ damage: 60, onHit: +1, onBlock: -3, hitstop: 10, pushback: 24 })],
});

const scythe = defineState({
  id: 1150,
  name: 'Scythe',
  components: { animation: 'standHK' },
  addons: [attack({ damage: 100, onHit: +2, onBlock: -5, hitstop: 12, pushback: 28, counter: { knockdown: true } })],
});

/** What every one of them does is said once, by their group. */
const normals = defineGroup({
  name: 'normals',
  type: 'attack',
  tags: ['normal'],
  components: { control: false },
  addons: [at(1, (self) => self.sound('whoosh')), onAnimationEnd(Base.idle)],
  states: [spearHand, rake, talon, snapKick, needleKick, scythe],
});

export const standing = defineModule({
  name: 'standing',
  states: [normals],
  commands: [
    { input: 'LP', to: spearHand },
    { input: 'MP', to: rake },
    { input: 'HP', to: talon },
    { input: 'LK', to: snapKick },
    { input: 'MK', to: needleKick },
    { input: 'HK', to: scythe },
  ],
});
