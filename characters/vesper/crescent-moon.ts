import { at, attack, Base, defineModule, defineState, invulnerable, onAnimationEnd } from 'statedef';

/** She cannot guard here, so a missed flip is punished. */
export const landing = defineState({
  id: 2110,
  name: 'Moon landing',
  stance: 'crouching',
  components: { control: false, animation: 'moonLanding', movement: { x: 'stop', z: 'stop' } },
  addons: [onAnimationEnd(Base.idle)],
  onEnter: (self) => self.sound('land'),
});

const flip = defineState({
  id: 2100,
  name: 'Crescent Moon',
  stance: 'air',
  type: 'attack',
  tags: ['special'],
  faceEnemy: true,
  payload: { lift: 9, damage: 115 },
  components: { control: false, animation: 'crescentMoon', moveX: { speed: 1, until: 'landing' } },
  addons: [
    invulnerable({ against: ['strike', 'throw'], window: [0, 8] }),
    attack({
      damage: (self) => self.payload.damage,
      chip: 18,
      launch: { x: 2.5, z: 8 },
      hitstop: 12,
      spark: 'heavyHit',
    }),
    at(5, {
      moveZ: { speed: (self) => self.payload.lift, until: 'landing' },
      gravity: {},
      contact: { ground: landing },
    }),
  ],
  onEnter: (self) => self.sound('whoosh'),
});

/** Hold down, then up and kick. It beats strikes and throws, but not projectiles. */
export const crescentMoon = defineModule({
  name: 'crescentMoon',
  states: [flip, landing],
  commands: [
    { input: '[2]8LK', to: flip.with({ lift: 8, damage: 100 }) },
    { input: '[2]8MK', to: flip },
    { input: '[2]8HK', to: flip.with({ lift: 10, damage: 130 }) },
  ],
});
