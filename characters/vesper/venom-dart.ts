import {
  at,
  attack,
  Base,
  cancel,
  defineModule,
  defineProjectile,
  defineState,
  onAnimationEnd,
  spawn,
  variable,
} from 'statedef';
import { animations } from './animations.js';

const speed = variable('speed', 5);

const flying = defineState({
  id: 0,
  name: 'Flying',
  type: 'attack',
  components: { animation: 'dart', moveX: { speed: (self) => self.get(speed) } },
  addons: [attack({ damage: 55, chip: 10, hitstun: 20, blockstun: 17, airGuard: true, spark: 'poison' })],
  onEnter: (self) => self.sound('fireball'),
});

const bursting = defineState({
  id: 1,
  name: 'Bursting',
  components: { animation: 'dartBurst' },
  addons: [at(11, (self) => self.remove())],
});

const dart = defineProjectile({
  name: 'Dart',
  animations,
  variables: [speed],
  states: [flying, bursting],
  destroyed: bursting,
  limit: 1,
});

const flick = defineState({
  id: 2000,
  name: 'Venom Dart',
  type: 'attack',
  tags: ['special'],
  payload: { speed: 5 },
  components: { control: false, animation: 'venomDart' },
  addons: [
    spawn(9, dart, { socket: 'muzzle', parameters: { speed: (self) => self.payload.speed } }),
    cancel({ into: ['super'] }),
    onAnimationEnd(Base.idle),
  ],
});

/** Hold back, then forward and punch. She recovers soon enough to walk in behind a slow one. */
export const venomDart = defineModule({
  name: 'venomDart',
  states: [flick],
  commands: [
    { input: '[4]6LP', to: flick.with({ speed: 2.5 }) },
    { input: '[4]6MP', to: flick },
    { input: '[4]6HP', to: flick.with({ speed: 7.5 }) },
  ],
});
