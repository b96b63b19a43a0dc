import {
  attack,
  Base,
  defineModule,
  defineState,
  invulnerable,
  onAnimationEnd,
  reversal,
  type TickWindow,
  timeline,
} from 'statedef';

const CATCHING: TickWindow = [2, 17];

const riposte = defineState({
  id: 2310,
  name: 'Riposte',
  type: 'attack',
  faceEnemy: true,
  components: { control: false, animation: 'riposte', moveX: { speed: timeline.distance(24, 7, 'easeIn') } },
  addons: [
    invulnerable({ window: [0, 10] }),
    attack({ damage: 100, onBlock: -8, wallBounce: true, hitstop: 14, shake: 4 }),
    onAnimationEnd(Base.idle),
  ],
  onEnter: (self) => self.startEffect('afterImage'),
});

const veil = defineState({
  id: 2300,
  name: 'Mirror Veil',
  tags: ['special', 'parry'],
  components: { control: false, animation: 'mirrorVeil' },
  addons: [
    reversal({ against: 'strike', window: CATCHING, to: riposte }),
    reversal({ against: 'projectile', window: CATCHING, reflect: true, to: Base.idle }),
    onAnimationEnd(Base.idle),
  ],
});

/** A parry that answers a strike and returns a projectile. Its box stops above her knee, so low kicks and throws beat it. */
export const mirrorVeil = defineModule({
  name: 'mirrorVeil',
  states: [veil, riposte],
  commands: [{ input: '214K', to: veil }],
});
