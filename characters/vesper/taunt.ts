import { Base, cancel, defineModule, defineState, onAnimationEnd } from 'statedef';

const laugh = defineState({
  id: 1900,
  name: 'Taunt',
  components: { control: false, animation: 'taunt' },
  addons: [cancel({ into: ['parry'], on: 'always', window: [12, 42] }), onAnimationEnd(Base.idle)],
});

/** Bait: she can parry out of it. */
export const taunt = defineModule({ name: 'taunt', states: [laugh], commands: [{ input: 'Taunt', to: laugh }] });
