import { at, Base, defineModule, defineState, onAnimationEnd } from 'statedef';

const beckon = defineState({
  id: 1900,
  name: 'Taunt',
  components: { control: false, animation: 'taunt' },
  addons: [at(40, (self) => self.addMeter(100)), onAnimationEnd(Base.idle)],
});

/** Pays meter, if he is left alone long enough. */
export const taunt = defineModule({ name: 'taunt', states: [beckon], commands: [{ input: 'Taunt', to: beckon }] });
