import { after, attack, Base, cancel, defineProjectile, defineState, spawn } from 'statedef';
import { play } from '../../src/replay/index.js';
import { character, strike, swing } from '../support/fixtures.js';

const REACH = [[15, 0, 200, 70]];

export const bolt = defineProjectile({
  name: 'Bolt',
  animations: { fly: { frames: [{ ticks: 1, hit: [[-5, 30, 5, 50]] }], loop: true } },
  states: [
    defineState({
      id: 0,
      type: 'attack',
      components: { animation: 'fly', moveX: { speed: 5 } },
      addons: [attack({ damage: 40, hitstop: 8 })],
    }),
  ],
});

const move = (id, name, options, more = {}) => strike(id, { hitstop: 8, ...options }, { name, ...more });

/** Every strike has startup 4 and lasts 12 ticks, and freezes both sides for 8 on contact. */
export const boxer = character(
  [
    move(1100, 'Jab', { onHit: 4, onBlock: 1 }, { addons: [cancel({ into: ['special'] })] }),
    move(1110, 'Straight', { onHit: 3, onBlock: -6 }),
    move(1120, 'Low', { guard: 'low', onHit: 0, onBlock: -2 }, { stance: 'crouching' }),
    move(1130, 'Overhead', { guard: 'high' }),
    move(1140, 'Sweep', { knockdown: true }),
    move(1200, 'Rush', { damage: 100 }, { tags: ['special'] }),
    move(1210, 'Upper', { damage: 50 }),
    move(1220, 'Charge', { damage: 60 }),
    move(1230, 'Super', { damage: 200 }, { meterCost: 500 }),
    move(1240, 'Spin', { damage: 70 }),
    move(1250, 'Desperate', { damage: 70 }),
    {
      id: 1300,
      name: 'Shoot',
      components: { control: false },
      addons: [spawn(2, bolt, { x: 20 }), after(10, Base.idle)],
    },
  ],
  {
    name: 'Boxer',
    animations: { jab: swing(3, 2, 7, REACH) },
    commands: [
      { input: 'LP', to: 1100 },
      { input: 'MP', to: 1110 },
      { input: '2LK', to: 1120, stance: 'crouching' },
      { input: 'HP', to: 1130 },
      { input: 'HK', to: 1140 },
      { input: '236P', to: 1200 },
      { input: '623P', to: 1210, stance: ['standing', 'crouching'] },
      { input: '[4]6P', to: 1220 },
      { input: '236236P', to: 1230 },
      { input: '360HK', to: 1240 },
      { input: '214HK', to: 1250, when: (self) => self.health < 100 },
      { input: '214P', to: 1300 },
    ],
  },
);

export const spar = (p1, options = {}) => play({ teams: [[boxer], [boxer]], p1, ...options });

/** The ticks on which a fighter entered a state. */
export const entries = (fighter, id) => fighter.states.filter((state) => state.id === id).map(({ tick }) => tick);
