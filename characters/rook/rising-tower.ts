import { at, attack, Base, defineModule, defineState, invulnerable, onAnimationEnd, timeline } from 'statedef';

/** Unlike the base module's landing, it cannot guard: this is when a missed uppercut is punished. */
const landing = defineState({
  id: 2110,
  name: 'Tower landing',
  components: { control: false, animation: 'towerLanding', movement: { x: 'stop', z: 'stop' } },
  addons: [onAnimationEnd(Base.idle)],
  onEnter: (self) => self.sound('land'),
});

const uppercut = defineState({
  id: 2100,
  name: 'Rising Tower',
  stance: 'air',
  type: 'attack',
  tags: ['special'],
  faceEnemy: true,
  payload: { lift: 8.5, damage: 120 },
  components: {
    control: false,
    animation: { play: 'risingTower', renderPriority: 5 },
    moveX: {
      speed: timeline([
        [0, 4],
        [16, 0],
      ]),
    },
  },
  addons: [
    invulnerable({ window: [0, 8] }),
    attack({
      damage: (self) => self.payload.damage,
      chip: 20,
      launch: { x: 2, z: 9 },
      hitstop: 12,
      spark: 'heavyHit',
      shake: 3,
    }),
    at(5, {
      moveZ: { speed: (self) => self.payload.lift, until: 'landing' },
      gravity: {},
      contact: { ground: landing },
    }),
  ],
  onEnter: (self) => self.sound('whoosh'),
});

/** An uppercut that nothing can hit as it starts. A heavier button rises higher and hurts more. */
export const risingTower = defineModule({
  name: 'risingTower',
  states: [uppercut, landing],
  commands: [
    { input: '623LP', to: uppercut.with({ lift: 7, damage: 100 }) },
    { input: '623MP', to: uppercut },
    { input: '623HP', to: uppercut.with({ lift: 10, damage: 140 }) },
  ],
});
