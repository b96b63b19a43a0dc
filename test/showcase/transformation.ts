import {
  after,
  at,
  Base,
  type Character,
  defineModule,
  defineState,
  deriveCharacter,
  invulnerable,
  variable,
} from 'statedef';

const left = variable('beast.left');

const change = defineState({
  id: 4000,
  name: 'Unleash',
  tags: ['super'],
  meterCost: 1000,
  canEnter: (self) => self.form === undefined,
  components: { control: false, animation: 'intro' },
  addons: [
    invulnerable(),
    at(10, (self) => {
      self.setForm('beast');
      self.set(left, 300);
    }),
    after(20, Base.idle),
  ],
});

const unleash = defineModule({
  name: 'unleash',
  states: [change],
  commands: [{ input: '22P', to: change }],
  variables: [left],
  hints: [{ name: 'Unleash', use: 'prepare', input: '22P', when: (me) => me.meter >= 1000 }],
});

const wearOff = defineModule({
  name: 'wear off',
  gauges: [{ variable: left, max: 300, label: 'Beast' }],
  onTick(self) {
    self.set(left, self.get(left) - 1);
    if (self.get(left) === 0) self.setForm(undefined);
  },
});

/** For a full meter, a character becomes another for five seconds. */
export const turningInto = (character: Character, beast: Character) =>
  deriveCharacter(character, { modules: [unleash], forms: { beast: { from: beast, modules: [wearOff] } } });
