import { at, attack, Base, defineGroup, defineModule, defineState, onAnimationEnd } from 'statedef';

const airSpear = defineState({
  id: 1300,
  name: 'Air spear',
  components: { animation: 'airLP' },
  addons: [attack({ damage: 35, guard: 'high', hitstun: 12, blockstun: 9, pushback: 10 })],
});

const airRake = defineState({
  id: 1310,
  name: 'Air rake',
  components: { animation: 'airMP' },
  addons: [attack({ damage: 60, guard: 'high', hitstun: 16, blockstun: 12, hitstop: 10, pushback: 10 })],
});

const swoop = defineState({
  id: 1320,
  name: 'Swoop',
  components: { animation: 'airHP' },
  addons: [attack({ damage: 90, guard: 'high', hitstun: 19, blockstun: 15, hitstop: 12, pushback: 10 })],
});

const airNeedle = defineState({
  id: 1330,
  name: 'Air needle',
  components: { animation: 'airLK' },
  addons: [attack({ damage: 35, guard: 'high', hitstun: 12, blockstun: 9, pushback: 10 })],
});

/** Its hit box reaches behind, so it can cross up. */
const splitKick = defineState({
  id: 1340,
  name: 'Split kick',
  components: { animation: 'airMK' },
  addons: [attack({ damage: 60, guard: 'high', hitstun: 16, blockstun: 12, hitstop: 10, pushback: 10 })],
});

const guillotine = defineState({
  id: 1350,
  name: 'Guillotine',
  components: { animation: 'airHK' },
  addons: [attack({ damage: 95, guard: 'high', hitstun: 19, blockstun: 15, hitstop: 12, pushback: 10 })],
});

/** The jump's arc and gravity carry on through these, and they all land the same way. */
const normals = defineGroup({
  name: 'normals',
  stance: 'air',
  type: 'attack',
  tags: ['normal'],
  components: { control: false, contact: { ground: Base.land } },
  addons: [at(1, (self) => self.sound('whoosh')), onAnimationEnd(Base.fall)],
  states: [airSpear, airRake, swoop, airNeedle, splitKick, guillotine],
});

export const air = defineModule({
  name: 'air',
  states: [normals],
  commands: [
    { input: 'LP', to: airSpear, stance: 'air' },
    { input: 'MP', to: airRake, stance: 'air' },
    { input: 'HP', to: swoop, stance: 'air' },
    { input: 'LK', to: airNeedle, stance: 'air' },
    { input: 'MK', to: splitKick, stance: 'air' },
    { input: 'HK', to: guillotine, stance: 'air' },
  ],
});
