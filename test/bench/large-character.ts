const MOTIONS =
  '236 214 623 421 41236 63214 22 412 646 464 2141236 2363214 236236 214214 632146 1632 3412 6321 4123'.split(' ');
const BUTTONS = ['LP', 'MP', 'HP', 'LK', 'MK', 'HK'];

/**
 * The source of a character with so many states of its own, in families of seven: a move with a command of its own, two
 * follow-ups, a selector with two branches, and a shot that needs low health. A family's first move cancels into every
 * family's selector.
 */
export function largeCharacter(states) {
  const inputs = MOTIONS.flatMap((motion) => BUTTONS.map((button) => motion + button));
  return `import {
  attack, Base, cancel, defineCharacter, defineModule, defineProjectile, defineSelector, defineState, onAnimationEnd, spawn,
} from 'statedef';

const hurt = [[-15, 0, 15, 80]];
const animations = { idle: { frames: [{ ticks: 1, hurt }] } };
const shot = defineProjectile({
  name: 'Shot',
  animations: { idle: { frames: [{ ticks: 1, hit: [[-5, -5, 5, 5]] }] } },
  states: [defineState({ id: 0, type: 'attack', components: { moveX: { speed: 8 } }, addons: [attack({ damage: 40 })] })],
});

function move(id, addons, more) {
  const animation = 'move' + id;
  const hit = addons[0].name === 'attack' ? [[15, 20, 55, 70]] : [];
  animations[animation] = { frames: [{ ticks: 3 + (id % 5), hurt }, { ticks: 2, hurt, hit }, { ticks: 12, hurt }] };
  const components = { control: false, animation };
  return defineState({ id, type: 'attack', components, addons: [...addons, onAnimationEnd(Base.idle)], ...more });
}

const modules = ${JSON.stringify(inputs.slice(0, states / 7))}.map((input, family) => {
  const id = 10_000 + 10 * family;
  const hit = () => attack({ damage: 30, onHit: 1, onBlock: -2 });
  const then = (input, to) => ({ commands: [{ input, to }] });
  const states = [
    move(id, [hit(), cancel({ into: ['special'] })], then('S1', id + 1)),
    move(id + 1, [hit()], then('S1', id + 2)),
    move(id + 2, [hit()]),
    defineSelector({ id: id + 3, branches: [{ when: (self) => self.distance < 50, to: id + 4 }], otherwise: id + 5 }),
    move(id + 4, [hit()], { tags: ['special'] }),
    move(id + 5, [hit()], { tags: ['special'] }),
    move(id + 6, [spawn(8, shot, { x: 20, z: 40 })]),
  ];
  const commands = [
    { input, to: id },
    { input: input + '+S2', to: id + 3 },
    { input: input + '+S1', to: id + 6, when: (self) => self.health < 300 },
  ];
  return defineModule({ name: 'family' + family, states, commands });
});

export default defineCharacter({ name: 'Large', animations, modules });
`;
}
