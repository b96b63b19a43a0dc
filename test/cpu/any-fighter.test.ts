import {
  after,
  attack,
  Base,
  bind,
  boxes,
  createCpu,
  defineSelector,
  defineState,
  grab,
  impact,
  onAnimationEnd,
  variable,
} from 'statedef';
import { expect, test } from 'vitest';
import { character, duel, dummy, entered, ofType, strike } from '../support/fixtures.js';

const busy = { control: false };

function thrower(name, input, breakInput) {
  const grabbing = grab({ to: 810, reaction: 820, break: { input: breakInput } });
  const states = [
    {
      id: 800,
      type: 'attack',
      components: { ...busy, animation: 'jab' },
      addons: [grabbing, onAnimationEnd(Base.idle)],
    },
    { id: 810, type: 'attack', components: busy, addons: [impact(20, { damage: 100 }), after(30, Base.idle)] },
    { id: 820, type: 'customHitReceive', components: busy, addons: [bind({ x: 30 })] },
  ];
  return character(states, { name, commands: [{ input, to: 800 }] });
}

test.each([
  ['a chord', thrower('Own', 'LP+LK', 'LP+LK')],
  ['a direction and a button', thrower('Own', '6HP', 'HP')],
  ['nothing at all', dummy],
])("it breaks a throw with that throw's input, where its own throw is %s", (_, fighter) => {
  const enemy = thrower('Enemy', 'HK', 'MP+MK');
  let breaks = 0;
  for (let seed = 0; seed < 100; seed++) {
    const { match, p1 } = duel(enemy, fighter, { seed });
    const cpu = createCpu(match, { player: 1, level: 'hard' });
    p1.changeState(800);
    for (let i = 0; i < 20; i++) {
      match.step([0, i < 4 ? 0 : cpu.input()]);
      breaks += ofType(match.events, 'throwBreak').length;
    }
  }
  // It takes 95% of half its chances.
  expect(breaks).toBeGreaterThan(33);
  expect(breaks).toBeLessThan(62);
});

/** The states that it enters by itself against someone who stands still, and that one's health at the end. */
function alone(fighter) {
  const { match, p2 } = duel(fighter, dummy, { positions: [-100, 100] });
  const cpu = createCpu(match, { player: 0, level: 'hard' });
  const [states, commands] = [[], []];
  for (let i = 0; i < 1500 && p2.health > 0; i++) {
    match.step([cpu.input()]);
    states.push(...entered(match.events).filter((id) => id >= 1000));
    commands.push(...ofType(match.events, 'command').filter(({ name }) => name.endsWith('P')));
  }
  return { states, presses: commands.length, health: p2.health };
}

const heavy = (id, state?) => strike(id, { damage: 200 }, state);
const onLP = (to) => ({ commands: [{ input: 'LP', to }] });

test.each([
  [
    'a selector',
    [
      defineSelector({ id: 1000, branches: [{ when: (self) => self.meter < 0, to: Base.idle }], otherwise: 1001 }),
      heavy(1001),
    ],
  ],
  [
    'a hook that declares nothing',
    [{ id: 1000, components: busy, onTick: (self) => self.stateTime === 3 && self.changeState(1001) }, heavy(1001)],
  ],
  [
    'boxes that a hook sets',
    [
      defineState({
        id: 1000,
        type: 'attack',
        components: { ...busy, animation: 'idle' },
        addons: [
          boxes({ window: [4, 5], hit: [[0, 20, () => 70, 60]] }),
          attack({ damage: 200 }),
          after(14, Base.idle),
        ],
      }),
    ],
  ],
])('it wins with a move behind %s', (_, states) => {
  expect(alone(character(states, onLP(1000))).health).toBe(0);
});

test('it does not ask for what it cannot pay for, or what is closed to it', () => {
  const ammo = variable('ammo', 2);
  const closed = heavy(1001, { canEnter: (self) => self.meter < 0 });
  const commands = [
    { input: 'LP', to: 1000 },
    { input: 'MP', to: closed },
  ];
  const { states, presses } = alone(
    character([heavy(1000, { cost: [{ variable: ammo, amount: 1 }] }), closed], { commands }),
  );
  expect([states, presses]).toEqual([[1000, 1000], 2]);
});

test('it plays on after a reload, with the new moves', () => {
  const { match, p2 } = duel(character([]), dummy);
  const cpu = createCpu(match, { player: 0, level: 'hard' });
  match.step([cpu.input()]);
  match.reload(character([heavy(1000)], onLP(1000)));
  for (let i = 0; i < 1500; i++) match.step([cpu.input()]);
  expect(p2.health).toBe(0);
});
