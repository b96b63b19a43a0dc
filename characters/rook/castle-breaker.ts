import {
  at,
  attack,
  Base,
  defineModule,
  defineProjectile,
  defineState,
  type Hook,
  invulnerable,
  onAnimationEnd,
  spawn,
} from 'statedef';
import { animations } from './animations.js';

const HITS = 5;

/** At full speed it would pass through a cornered enemy before its last hit. */
const slowDown: Hook = (self) => self.apply({ moveX: { speed: 2 } });

const roaring = defineState({
  id: 0,
  name: 'Roaring',
  type: 'attack',
  components: { animation: 'inferno', moveX: { speed: 6 } },
  addons: [
    // A projectile's health is the hits that it has left. The last one knocks down.
    attack({
      when: (self) => self.health > 1,
      hits: HITS - 1,
      delay: 2,
      damage: 70,
      chip: 12,
      hitstun: 24,
      blockstun: 16,
      hitstop: 5,
      pushback: 4,
      attackerMeter: 0,
      airGuard: true,
    }),
    attack({
      when: (self) => self.health === 1,
      damage: 120,
      chip: 20,
      launch: { x: 5, z: 7 },
      hitstop: 14,
      shake: 6,
      attackerMeter: 0,
      airGuard: true,
    }),
  ],
  on: { hitLanded: slowDown, hitBlocked: slowDown },
  onEnter: (self) => self.sound('fireball'),
});

const bursting = defineState({
  id: 1,
  name: 'Bursting',
  components: { animation: 'emberBurst' },
  addons: [at(11, (self) => self.remove())],
});

const inferno = defineProjectile({
  name: 'Inferno',
  animations,
  durability: HITS,
  // Thrown at an enemy in the corner, it starts beyond the screen's edge.
  removeOn: [],
  lifetime: 120,
  states: [roaring, bursting],
  destroyed: bursting,
});

const unleash = defineState({
  id: 3000,
  name: 'Castle Breaker',
  type: 'attack',
  tags: ['super'],
  meterCost: 1000,
  faceEnemy: true,
  components: { control: false, animation: 'castleBreaker', movement: { x: 'stop' } },
  addons: [
    invulnerable({ window: [0, 9] }),
    spawn(8, inferno, { socket: 'muzzle' }),
    at(8, (self) => self.stopEffect('charge')),
    onAnimationEnd(Base.idle),
  ],
  onEnter: (self) => {
    self.superFreeze(36);
    self.sound('super');
    // Tied to the state: the hum also stops if he never gets to throw it.
    self.startEffect('charge');
  },
});

/** The super: a fireball of five hits that burns through lesser ones. */
export const castleBreaker = defineModule({
  name: 'castleBreaker',
  states: [unleash],
  commands: [{ input: '236236P', to: unleash }],
});
