import { at, attack, Base, cancel, defineGroup, defineModule, defineState, onAnimationEnd, timeline } from 'statedef';

const lowSpear = defineState({
  id: 1200,
  name: 'Low spear',
  components: { animation: 'crouchLP' },
  addons: [attack({ damage: 20, onHit: +4, onBlock: +2 }), cancel({ into: ['medium', 'special', 'super'] })],
});

const lowRake = defineState({
  id: 1210,
  name: 'Low rake',
  tags: ['medium'],
  components: { animation: 'crouchMP' },
  addons: [attack({ damage: 50, onHit: +3, onBlock: -1, pushback: 18 }), cancel({ into: ['special', 'super'] })],
});

const risingClaw = defineState({
  id: 1220,
  name: 'Rising claw',
  components: { animation: 'crouchHP' },
  addons: [
    attack({ damage: 85, onHit: 0, onBlock: -8, hitstop: 12, pushback: 20 }),
    cancel({ into: ['special', 'super'] }),
  ],
});

const toeKick = defineState({
  id: 1230,
  name: 'Toe kick',
  components: { animation: 'crouchLK' },
  addons: [
    attack({ damage: 20, guard: 'low', onHit: +2, onBlock: -1, pushback: 12 }),
    cancel({ into: ['medium', 'special', 'super'] }),
  ],
});

const longKick = defineState({
  id: 1240,
  name: 'Long kick',
  tags: ['medium'],
  components: { animation: 'crouchMK' },
  addons: [
    attack({ damage: 50, guard: 'low', onHit: 0, onBlock: -3, hitstop: 10, pushback: 18 }),
    cancel({ into: ['special', 'super'] }),
  ],
});

/** Safer the later it connects. */
const slide = defineState({
  id: 1250,
  name: 'Slide',
  components: {
    animation: 'crouchHK',
    moveX: {
      speed: timeline([
        [0, 0],
        [6, 0],
        [9, 6],
        [22, 0],
      ]),
    },
  },
  addons: [attack({ damage: 80, guard: 'low', knockdown: true, onBlock: -14, hitstop: 12 })],
});

/** What every one of them does is said once, by their group. */
const normals = defineGroup({
  name: 'normals',
  stance: 'crouching',
  type: 'attack',
  tags: ['normal'],
  components: { control: false },
  addons: [at(1, (self) => self.sound('whoosh')), onAnimationEnd(Base.crouch)],
  states: [lowSpear, lowRake, risingClaw, toeKick, longKick, slide],
});

export const crouching = defineModule({
  name: 'crouching',
  states: [normals],
  commands: [
    { input: 'LP', to: lowSpear, stance: 'crouching' },
    { input: 'MP', to: lowRake, stance: 'crouching' },
    { input: 'HP', to: risingClaw, stance: 'crouching' },
    { input: 'LK', to: toeKick, stance: 'crouching' },
    { input: 'MK', to: longKick, stance: 'crouching' },
    { input: 'HK', to: slide, stance: 'crouching' },
  ],
});
