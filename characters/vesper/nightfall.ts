import {
  at,
  attack,
  Base,
  defineGroup,
  defineModule,
  defineState,
  invulnerable,
  onAnimationEnd,
  timeline,
  when,
} from 'statedef';
import { landing } from './crescent-moon.js';

const LAST_SLASH_ENDS = 26;

const moonrise = defineState({
  id: 3010,
  name: 'Moonrise',
  stance: 'air',
  type: 'attack',
  components: { animation: 'crescentMoon', moveX: { speed: 2, until: 'landing' } },
  addons: [
    attack({ damage: 180, launch: { x: 3, z: 11 }, hitstop: 18, shake: 6, attackerMeter: 0 }),
    at(5, { moveZ: { speed: 10, until: 'landing' }, gravity: {}, contact: { ground: landing } }),
  ],
  on: { hitLanded: (self) => self.flash('#c8ff80', 6) },
});

const rush = defineState({
  id: 3000,
  name: 'Nightfall',
  type: 'attack',
  tags: ['super'],
  meterCost: 1000,
  faceEnemy: true,
  components: {
    animation: 'nightfall',
    moveX: {
      speed: timeline([
        [0, 0],
        [4, 12],
        [12, 5],
        [28, 0],
      ]),
    },
  },
  addons: [
    invulnerable({ window: [0, 10] }),
    attack({
      hits: 4,
      delay: 5,
      damage: 60,
      chip: 12,
      hitstun: 28,
      blockstun: 12,
      hitstop: 5,
      pushback: 6,
      spark: 'poison',
    }),
    // Only a rush that hits is finished; a blocked one plays out its recovery.
    when((self) => self.moveHit && self.stateTime >= LAST_SLASH_ENDS, moonrise),
    onAnimationEnd(Base.idle),
  ],
  on: { hitBlocked: (self) => self.stopEffect('afterImage') },
  onEnter: (self) => {
    self.superFreeze(36);
    self.sound('super');
  },
});

const both = defineGroup({
  name: 'parts',
  components: { control: false },
  // The trail is tied to the state that starts it, so it ends however that state does.
  addons: [at(0, (self) => self.startEffect('afterImage'))],
  states: [rush, moonrise],
});

/** The super: a rush of four slashes, and a flip kick if they land. */
export const nightfall = defineModule({
  name: 'nightfall',
  states: [both],
  commands: [{ input: '236236K', to: rush }],
});
