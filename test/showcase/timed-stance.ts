import {
  attack,
  Base,
  type Character,
  defineGroup,
  defineModule,
  defineState,
  deriveCharacter,
  onAnimationEnd,
  when,
} from 'statedef';

const body = [[-15, 0, 15, 90]] as const;

const poised = defineState({
  id: 4200,
  name: 'Poised',
  components: { control: { movement: false, ability: true }, animation: 'idle' },
});

const peck = defineState({
  id: 4210,
  name: 'Peck',
  type: 'attack',
  components: { control: false, animation: 'peck' },
  addons: [attack({ damage: 45 }), onAnimationEnd(poised)],
});

const crane = defineGroup({
  name: 'Crane',
  states: [poised, peck],
  commands: [{ input: 'LP', to: peck }],
  addons: [when((self) => self.groupTime >= 180 && self.control.ability, Base.idle)],
  onEnter: (self) => self.setForm('crane'),
  onExit: (self) => self.setForm(undefined),
});

/** 22K: three seconds on one leg, thin and tall, with a long peck on LP. Any other move, or a hit, ends it. */
export const withCrane = (character: Character) =>
  deriveCharacter(character, {
    animations: {
      peck: {
        frames: [
          { ticks: 4, hurt: body },
          { ticks: 2, hurt: body, hit: [[10, 50, 90, 70]] },
          { ticks: 8, hurt: body },
        ],
      },
    },
    modules: [defineModule({ name: 'crane', states: [crane], commands: [{ input: '22K', to: crane }] })],
    forms: {
      crane: { animations: { idle: { frames: [{ ticks: 1, hurt: body }] } }, pushbox: { width: 20, height: 90 } },
    },
  });
