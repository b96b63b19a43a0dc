import { after, Base, defineModule, defineState, variable } from 'statedef';

const learnt = variable('mimic.learnt', -1);

const mimicking = defineState({
  id: 4100,
  name: 'Mimic',
  tags: ['special'],
  canEnter: (self) => self.get(learnt) >= 0,
  components: { control: false },
  // It shrugs if the move is refused, as one is while its projectile is still out.
  addons: [after(12, Base.idle)],
  onEnter: (self) => self.enemy && self.copyState(self.enemy, self.get(learnt)),
});

/** Remembers the last special that the enemy has begun, and performs it on 214K. */
export const mimic = defineModule({
  name: 'mimic',
  states: [mimicking],
  commands: [{ input: '214K', to: mimicking }],
  variables: [learnt],
  onTick(self) {
    const { enemy } = self;
    if (enemy?.hasTag('special') && enemy.stateTime === 0 && enemy.stateId !== mimicking.id)
      self.set(learnt, enemy.stateId);
  },
});
