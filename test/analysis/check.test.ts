import {
  after,
  armor,
  Base,
  cancel,
  defineAddon,
  defineGroup,
  defineModule,
  defineProjectile,
  defineSelector,
  defineState,
  deriveCharacter,
  invulnerable,
  spawn,
} from 'statedef';
import { rook, vesper } from 'statedef/roster';
import { expect, test } from 'vitest';
import { checkCharacter, frameData } from '../../src/analysis/index.js';
import { BODY, character, strike } from '../support/fixtures.js';

const unreachable = (fighter) =>
  checkCharacter(fighter).flatMap(({ message, character: name, state }) =>
    /unreachable/.test(message) ? `${name} ${state}` : [],
  );

test('the bundled characters are clean', () => {
  expect([rook, vesper].flatMap(checkCharacter)).toEqual([]);
});

test('states that only lead to each other are unreachable, and declared targets are not', () => {
  const states = [
    strike(1000, {}, { targets: [1001] }),
    defineSelector({ id: 1001, branches: [{ when: () => true, to: 1002 }], otherwise: Base.idle }),
    strike(1002),
    { id: 1003, addons: [after(1, 1004)] },
    { id: 1004, addons: [after(1, 1003)] },
    strike(1005),
  ];
  const fighter = character(states, { commands: [{ input: 'LP', to: 1000 }], assist: 1005 });
  expect(unreachable(fighter)).toEqual(['Tester 1003', 'Tester 1004']);
});

test("a follow-up that needs control in a state without any is unreachable, unless an author's addon allows it", () => {
  const commands = [{ input: 'MP', to: 1001, needs: 'ability' }];
  const made = (addons) =>
    character([strike(1000, {}, { commands, addons }), strike(1001)], { commands: [{ input: 'LP', to: 1000 }] });
  expect(unreachable(made([]))).toEqual(['Tester 1001']);
  expect(unreachable(made([defineAddon({ name: 'anything', allows: () => true })]))).toEqual([]);
});

test("a projectile's states and warnings are checked too", () => {
  const states = [strike(0), defineState({ id: 1 }), defineState({ id: 2 })];
  const shot = defineProjectile({
    name: 'Shot',
    animations: { jab: { frames: [{ ticks: 1 }] } },
    states,
    destroyed: 1,
  });
  const fighter = character([strike(1000, {}, { addons: [spawn(0, shot)] })], {
    commands: [{ input: 'LP', to: 1000 }],
  });
  expect(unreachable(fighter)).toEqual(['Shot 2']);
  expect(checkCharacter(fighter)[0].message).toMatch(/^Shot.*has no hit box/);
});

test.each([
  ['the same input twice', ['LP', 'lp'], [1001]],
  ['any punch after all three', ['236P', '236LP', '236MP', '236HP'], [1000]],
  ['any punch after two', ['236P', '236LP', '236MP'], []],
  ['a shorter motion', ['236P', '236236P', 'P', '623P'], []],
  ['a chord and its buttons', ['LP', 'LK', 'LP+LK'], []],
  ['another stance', ['LP', { input: 'LP', stance: 'crouching' }, { input: 'LP', stance: 'air' }], []],
  [
    'a stance that is covered',
    [
      { input: 'LP', stance: ['standing', 'air'] },
      { input: 'LP', stance: 'air' },
    ],
    [1001],
  ],
  ['a rival with a condition', ['LP', { input: 'LP', when: (self) => self.distance < 40 }], []],
  ['a command of the base module', ['66'], []],
])('shadowing: %s', (_, inputs, shadowed) => {
  const commands = inputs.map((input, i) => ({ ...(typeof input === 'string' ? { input } : input), to: 1000 + i }));
  const states = commands.map(({ to }) => strike(to));
  const fighter = character(states, { commands });
  const reported = checkCharacter(fighter).map(({ message }) => Number(/to state (\d+) is shadowed/.exec(message)[1]));
  expect(reported).toEqual(shadowed);
  // The simulation agrees: no input brings these out, and some input brings out all the others.
  expect(frameData(fighter).flatMap(({ state, script }) => (script ? [] : state))).toEqual(shadowed);
});

test('a command is not shadowed where its rival costs meter, or where only it can be cancelled into', () => {
  const commands = [1000, 1001].map((to) => ({ input: 'HP', to }));
  expect(checkCharacter(character([strike(1000, {}, { meterCost: 100 }), strike(1001)], { commands }))).toEqual([]);
  const chained = [strike(1000, {}, { addons: [cancel({ into: [1001] })] }), strike(1001)];
  expect(checkCharacter(character(chained, { commands }))).toEqual([]);
});

test('a command that can never fire is named as the cause', () => {
  const stance = defineGroup({
    name: 'stance',
    commands: [{ input: 'LP', to: 1001, needs: 'ability', stance: 'standing' }],
    states: [defineState({ id: 1000, components: { control: false }, addons: [after(30, Base.idle)] })],
  });
  const states = [stance, strike(1001, {}, { commands: [{ input: 'MP', to: 1002 }] }), strike(1002)];
  expect(checkCharacter(character(states, { commands: [{ input: '214P', to: 1000 }] }))).toMatchObject([
    { state: 1001, message: expect.stringContaining('its command "LP" needs the stance standing with ability') },
    { state: 1002, message: expect.stringContaining('no command or transition leads to it') },
  ]);
});

const bare = { ticks: 4 };
const solid = { ticks: 4, hurt: BODY };

test.each([
  ['hitStanding', [bare], /state 5000 .*"hitStanding" has no hurt box on any frame, so combos drop there/],
  ['hitCrouching', [solid, bare, bare], /state 5010 .* on frames 1, 2, so combos drop/],
  ['guardStanding', [bare, solid], /state 150 .* on frame 0, so attacks on a guard miss/],
  ['hitAir', [bare], /state 5020 .* on any frame/],
  ['crouch', [bare], /"crouch" has no hurt box on any frame/],
])('%s without hurt boxes is one warning', (name, frames, warning) => {
  const problems = checkCharacter(character([], { animations: { [name]: { frames } } }));
  expect(problems).toMatchObject([{ severity: 'warning', message: expect.stringMatching(warning) }]);
});

test("a reaction of the author's own needs hurt boxes too, unless it says that it is invulnerable", () => {
  const made = (addons) => {
    const crumple = { id: 2000, type: 'hitReceive', components: { control: false, animation: 'fold' }, addons };
    return character([crumple], { animations: { fold: { frames: [bare] } }, on: { hitTaken: 2000 } });
  };
  expect(checkCharacter(made([]))).toMatchObject([{ state: 2000, message: expect.stringContaining('no hurt box') }]);
  expect(checkCharacter(made([invulnerable()]))).toEqual([]);
});

test('lying, and the end of a flight, may be out of reach', () => {
  const animations = { lying: { frames: [bare] }, launched: { frames: [solid, bare] } };
  expect(checkCharacter(character([], { animations }))).toEqual([]);
});

test("a state that a module's hook enters is reachable once the module lists it, as the warning advises", () => {
  const flinch = defineState({ id: 2000, addons: [after(5, Base.idle)] });
  const made = (more) => {
    const on = { hitTaken: (self) => self.changeState(flinch) };
    return deriveCharacter(character([]), { modules: [defineModule({ name: 'pain', states: [flinch], on, ...more })] });
  };
  expect(checkCharacter(made())).toMatchObject([{ state: 2000, message: expect.stringMatching(/targets .* module$/) }]);
  expect(checkCharacter(made({ targets: [flinch] }))).toEqual([]);
  expect(checkCharacter(made({ on: { hitTaken: flinch } }))).toEqual([]);
});

test('what would have no effect is among the warnings', () => {
  const shot = defineProjectile({
    name: 'Shot',
    animations: { idle: { frames: [{ ticks: 1 }] } },
    states: [defineState({ id: 0, addons: [armor()] })],
  });
  const fighter = character([strike(1000, { sound: 'heavyHti' }, { addons: [spawn(0, shot)] })], {
    commands: [{ input: 'LP', to: 1000 }],
  });
  expect(checkCharacter(fighter).map(({ message }) => message)).toEqual([
    expect.stringMatching(/state 1000.*no sound "heavyHti". Did you mean "heavyHit"/),
    expect.stringMatching(/^Shot.*armor.*only fighters and objects with health can be hit/),
  ]);
});

test('each form is checked, and says only what the first has not', () => {
  const fighter = character([strike(1000), strike(1001), strike(1002)], {
    commands: [{ input: 'LP', to: 1000 }],
    forms: {
      awakened: { states: [strike(1003)], commands: [{ input: 'HP', to: 1001 }] },
      wolf: character([strike(2000)], { name: 'Wolf' }),
    },
  });
  expect(checkCharacter(fighter).map(({ message }) => message.split(': ', 2).join(': '))).toEqual([
    'Tester, module "moves", state 1002: unreachable',
    'Tester, form "awakened", module "derived", state 1003: unreachable',
    'Tester, form "wolf", module "moves", state 2000: unreachable',
  ]);
});
