// Compiled against the installed package: each mistake below must be a type error, and the rest must not.
import {
  after,
  at,
  attack,
  Base,
  defineModule,
  defineProjectile,
  defineState,
  type Member,
  onAnimationEnd,
  spawn,
  variable,
  when,
} from 'statedef';

const ball = defineProjectile({ name: 'Ball', variables: [variable('speed')], states: [defineState({ id: 0 })] });
const finish = onAnimationEnd(Base.idle);

const shot = defineState({
  id: 1000,
  type: 'attack',
  payload: { speed: 3 },
  components: { moveX: { speed: (self) => self.payload.speed } },
  addons: [
    finish,
    after((self) => self.payload.speed, Base.idle),
    spawn(3, ball, { parameters: { speed: (self) => self.payload.speed } }),
    // @ts-expect-error
    when((self) => self.payload.sped > 1, Base.idle),
    // @ts-expect-error
    attack({ damage: (self) => self.payload.sped }),
    // @ts-expect-error
    at(1, (self) => self.addMeter(self.payload.sped)),
    // @ts-expect-error
    spawn(3, ball, { parameters: { sped: 1 } }),
  ],
  // @ts-expect-error
  onEnter: (self) => self.addMeter(self.payload.sped),
});

const states: Member[] = [
  shot,
  // @ts-expect-error
  defineState({ id: 1001, onEnter: (self) => self.addMeter(self.payload.speed) }),
  // @ts-expect-error
  defineState({ id: 1002, stance: 'crouch' }),
  // @ts-expect-error
  defineState({ id: 1003, components: { movex: { speed: 1 } } }),
];

export const moves = defineModule({
  name: 'moves',
  states,
  commands: [
    { input: 'LP', to: shot.with({ speed: 5 }) },
    // @ts-expect-error
    { input: 'HP', to: shot.with({ sped: 5 }) },
  ],
});
