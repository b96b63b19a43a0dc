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

const speed = variable('speed', 4.5);

const flying = defineState({
  id: 0,
  name: 'Flying',
  type: 'attack',
  components: { animation: 'ember', moveX: { speed: (self) => self.get(speed) } },
  addons: [attack({ damage: 70, chip: 12, hitstun: 22, blockstun: 18, airGuard: true })],
  onEnter: (self) => self.sound('fireball'),
});

const bursting = defineState({
  id: 1,
  name: 'Bursting',
  components: { animation: 'emberBurst' },
  addons: [at(11, (self) => self.remove())],
});

const ember = defineProjectile({
  name: 'Ember',
  animations,
  variables: [speed],
  states: [flying, bursting],
  destroyed: bursting,
  limit: 1,
});

/** One state serves all three buttons: each passes its speed as the payload. */
const shot = defineState({
  id: 2000,
  name: 'Ember Shot',
  type: 'attack',
  tags: ['special'],
  payload: { speed: 4.5 },
  components: { control: false, animation: 'emberShot' },
  addons: [
    spawn(12, ember, { socket: 'muzzle', parameters: { speed: (self) => self.payload.speed } }),
    cancel({ into: ['super'] }),
    onAnimationEnd(Base.idle),
  ],
});

/** A fireball, one at a time. */
export const emberShot = defineModule({
  name: 'emberShot',
  states: [shot],
  commands: [
    { input: '236LP', to: shot.with({ speed: 3 }) },
    { input: '236MP', to: shot },
    { input: '236HP', to: shot.with({ speed: 6 }) },
  ],
});
