import { after, Base, defineModule, defineState, type GameOptions, Input, invulnerable, when } from 'statedef';
import { parry, run } from 'statedef/mechanics';

const charging = defineState({
  id: 8500,
  name: 'Charge',
  components: { control: false, animation: 'crouch' },
  addons: [when((self) => !self.holds(Input.HP) || self.meter >= 500, Base.idle)],
  onTick: (self) => self.addMeter(10),
});

const dodging = defineState({
  id: 8510,
  name: 'Dodge',
  components: { control: false, animation: 'turn' },
  addons: [invulnerable({ window: [0, 19] }), after(26, Base.idle)],
});

const charge = defineModule({
  name: 'charge',
  states: [charging, dodging],
  commands: [
    { input: 'HP+HK', to: charging },
    { input: 'MP+MK', to: dodging },
  ],
  hints: [{ name: 'Charge', use: 'prepare', input: 'HP+HK', when: (me) => me.meter < 500 }],
  // Its meter comes from charging alone.
  dealingHit(_, hit) {
    hit.attackerMeter = 0;
  },
});

/** Three ways to play every character, for `defineGame({ styles })`. */
export const styles: GameOptions['styles'] = {
  Classic: {},
  Rush: { modules: [run(), parry()], timings: { getUp: 12 } },
  Charge: { modules: [charge], maxMeter: 500, withoutBaseCommands: ['66'] },
};
