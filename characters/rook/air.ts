import { at, attack, Base, defineGroup, defineModule, defineState, onAnimationEnd } from 'statedef';

const airJab = defineState({
  id: 1300,
  name: 'Air jab',
  components: { animation: 'airLP' },
  addons: [attack({ damage: 40, guard: 'high', hitstun: 12, blockstun: 9, pushback: 10 })],
});

const airStraight = defineState({
  id: 1310,
  name: 'Air straight',
  components: { animation: 'airMP' },
  addons: [attack({ damage: 65, guard: 'high', hitstun: 16, blockstun: 12, hitstop: 10, pushback: 10 })],
});

const hammerFist = defineState({
  id: 1320,
  name: 'Hammer fist',
  components: { animation: 'airHP' },
  addons: [attack({ damage: 95, guard: 'high', hitstun: 19, blockstun: 15, hitstop: 12, pushback: 10 })],
});

const airKnee = defineState({
  id: 1330,
  name: 'Air knee',
  components: { animation: 'airLK' },
  addons: [attack({ damage: 40, guard: 'high', hitstun: 12, blockstun: 9, pushback: 10 })],
});

/** Its hit box reaches behind, so it can cross up. */
const flyingKick = defineState({
  id: 1340,
  name: 'Flying kick',
  components: { animation: 'airMK' },
  addons: [attack({ damage: 65, guard: 'high', hitstun: 16, blockstun: 12, hitstop: 10, pushback: 10 })],
});

const axeKick = defineState({
  id: 1350,
  name: 'Axe kick',
  components: { animation: 'airHK' },
  addons: [attack({ damage: 100, guard: 'high', hitstun: 19, blockstun: 15, hitstop: 12, pushback: 10 })],
});

/** The jump's arc and gravity carry on through these, and they all land the same way. */
const normals = defineGroup({
  name: 'normals',
  stance: 'air',
  type: 'attack',
  tags: ['normal'],
  components: { control: false, contact: { ground: Base.land } },
  addons: [at(1, (self) => self.sound('whoosh')), onAnimationEnd(Base.fall)],
  states: [airJab, airStraight, hammerFist, airKnee, flyingKick, axeKick],
});

export const air = defineModule({
  name: 'air',
  states: [normals],
  commands: [
    { input: 'LP', to: airJab, stance: 'air' },
    { input: 'MP', to: airStraight, stance: 'air' },
    { input: 'HP', to: hammerFist, stance: 'air' },
    { input: 'LK', to: airKnee, stance: 'air' },
    { input: 'MK', to: flyingKick, stance: 'air' },
    { input: 'HK', to: axeKick, stance: 'air' },
  ],
});
