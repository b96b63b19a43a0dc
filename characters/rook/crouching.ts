import { at, attack, Base, cancel, defineGroup, defineModule, defineState, onAnimationEnd } from 'statedef';

const lowJab = defineState({
  id: 1200,
  name: 'Low jab',
  tags: ['light'],
  components: { animation: 'crouchLP' },
  addons: [attack({ damage: 25, onHit: +4, onBlock: +1 }), cancel({ into: ['light', 'special', 'super'] })],
});

const lowStraight = defineState({
  id: 1210,
  name: 'Low straight',
  components: { animation: 'crouchMP' },
  addons: [attack({ damage: 55, onHit: +4, onBlock: 0, pushback: 20 }), cancel({ into: ['special', 'super'] })],
});

/** The answer to a jump that needs no motion. */
const skyPunch = defineState({
  id: 1220,
  name: 'Sky punch',
  components: { animation: 'crouchHP' },
  addons: [
    attack({ damage: 90, onHit: 0, onBlock: -9, hitstop: 12, pushback: 22 }),
    cancel({ into: ['special', 'super'] }),
  ],
});

const toeKick = defineState({
  id: 1230,
  name: 'Toe kick',
  tags: ['light'],
  components: { animation: 'crouchLK' },
  addons: [attack({ damage: 20, guard: 'low', onHit: +2, onBlock: -1, pushback: 12 }), cancel({ into: ['light'] })],
});

const longKick = defineState({
  id: 1240,
  name: 'Long kick',
  components: { animation: 'crouchMK' },
  addons: [
    attack({ damage: 55, guard: 'low', onHit: 0, onBlock: -4, hitstop: 10, pushback: 18 }),
    cancel({ into: ['special', 'super'] }),
  ],
});

const sweep = defineState({
  id: 1250,
  name: 'Sweep',
  components: { animation: 'crouchHK' },
  addons: [attack({ damage: 90, guard: 'low', knockdown: true, onBlock: -12, hitstop: 12 })],
});

/** What every one of them does is said once, by their group. */
const normals = defineGroup({
  name: 'normals',
  stance: 'crouching',
  type: 'attack',
  tags: ['normal'],
  components: { control: false },
  addons: [at(1, (self) => self.sound('whoosh')), onAnimationEnd(Base.crouch)],
  states: [lowJab, lowStraight, skyPunch, toeKick, longKick, sweep],
});

export const crouching = defineModule({
  name: 'crouching',
  states: [normals],
  commands: [
    { input: 'LP', to: lowJab, stance: 'crouching' },
    { input: 'MP', to: lowStraight, stance: 'crouching' },
    { input: 'HP', to: skyPunch, stance: 'crouching' },
    { input: 'LK', to: toeKick, stance: 'crouching' },
    { input: 'MK', to: longKick, stance: 'crouching' },
    { input: 'HK', to: sweep, stance: 'crouching' },
  ],
});
