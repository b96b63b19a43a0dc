import { after, Base, defineAddon, defineGroup, defineModule, defineState, deriveCharacter, when } from 'statedef';
import { BODY, swing } from '../support/fixtures.js';

const FORMS = [undefined, 'variant', 'other'];
const anyForm = (self) => FORMS[Math.floor(self.random() * FORMS.length)];
const sometimes = (odds, action) => (self) => self.random() < odds && action(self);
const shift = (self) => self.setForm(anyForm(self));

const copying = defineState({
  id: 4000,
  components: { control: false },
  addons: [after(4, Base.idle)],
  onEnter: (self) => self.enemy && self.copyState(self.enemy, 1000 + Math.floor(self.random() * 9)),
});

const stance = defineGroup({
  name: 'stance',
  resume: true,
  components: { control: { movement: false, ability: true } },
  states: [defineState({ id: 4010, addons: [after(5, 4011)] }), defineState({ id: 4011, addons: [after(5, 4010)] })],
  commands: [{ input: 'LP', to: 4011 }],
  addons: [when((self) => self.groupTime >= 30, Base.idle)],
  onEnter: shift,
  onExit: shift,
});

/** Changes form from every kind of hook, also an enemy's, and copies moves. */
const shifting = defineModule({
  name: 'shifting',
  states: [copying, stance],
  commands: [
    { input: 'MP+MK', to: copying },
    { input: 'HP+HK', to: stance },
  ],
  addons: [defineAddon({ name: 'shifting', start: sometimes(0.05, shift), stop: sometimes(0.05, shift) })],
  on: { hitTaken: sometimes(0.2, shift), hitLanded: sometimes(0.2, (self) => self.enemy?.setForm(anyForm(self))) },
  onTick: sometimes(0.02, shift),
  takingHit: sometimes(0.1, shift),
  dealingHit: sometimes(0.1, shift),
});

/** A character that turns into a variant of itself, and into the other. */
export const shifter = (own, other) =>
  deriveCharacter(own, {
    modules: [shifting],
    forms: {
      variant: {
        health: own.options.health * 2,
        gravity: 0.7,
        pushbox: { width: 44, height: 60 },
        mobility: { walkForward: 4.5, jump: 9 },
        animations: {
          idle: { loop: true, frames: [2, 3].map((ticks) => ({ ticks, hurt: BODY })) },
          long: swing(2, 1, 0),
        },
        states: [
          defineState({ id: 1001, components: { control: false, animation: 'long' }, addons: [after(6, 1002)] }),
        ],
        removeCommands: ['66'],
        keepBetweenRounds: true,
      },
      other: { from: other, modules: [shifting] },
    },
  });
