import {
  attack,
  Base,
  createMatch,
  defineCharacter,
  defineModule,
  defineStage,
  defineState,
  Input,
  onAnimationEnd,
} from 'statedef';

import { directionBits } from '../../src/input/bits.js';

export const BODY = [[-15, 0, 15, 80]];
export const FIST = [[15, 20, 55, 70]];

/** An attack animation: `before` ticks, `active` with the hit box, `rest` more. Its startup is `before + 1`. */
export function swing(before, active, rest, hit = FIST) {
  const frames = [
    { ticks: before, hurt: BODY },
    { ticks: active, hurt: BODY, hit },
    { ticks: rest, hurt: BODY },
  ];
  return { frames: frames.filter((frame) => frame.ticks > 0) };
}

export const still = (ticks) => ({ frames: [{ ticks, hurt: BODY }] });

export const ANIMATIONS = { idle: { ...still(1), loop: true }, jab: swing(3, 2, 7) };

/** A character with these states (definitions or their options) in one module. */
export function character(states = [], { commands, variables, uses, on, animations, ...options } = {}) {
  const members = states.map((state) => (state.kind ? state : defineState(state)));
  return defineCharacter({
    name: 'Tester',
    animations: { ...ANIMATIONS, ...animations },
    modules: [defineModule({ name: 'moves', states: members, commands, variables, uses, on })],
    ...options,
  });
}

/** A state that swings `jab` and returns to idle. */
export function strike(id, options = {}, { addons = [], components, ...state } = {}) {
  return defineState({
    id,
    type: 'attack',
    components: { control: false, animation: 'jab', ...components },
    addons: [attack({ damage: 30, ...options }), ...addons, onAnimationEnd(Base.idle)],
    ...state,
  });
}

export const dummy = character([], { name: 'Dummy' });

/** The walls of this stage are at ±1000, and the camera sees all of it. */
export const field = defineStage({ name: 'Field', width: 2000, cameraWidth: 2000 });

/** A match of one against one, by default within a jab's reach. */
export function duel(first, second = dummy, options = {}) {
  const match = createMatch({ stage: field, teams: [[first], [second]], positions: [-25, 25], ...options });
  const [p1, p2] = match.fighters;
  return { match, p1, p2 };
}

/** A match in which the first fighter has just entered a state, with its enemy far away. */
export function inState(states, id = states[0].id, options = {}, matchOptions = {}) {
  const game = duel(character(states, options), dummy, { positions: [0, 900], ...matchOptions });
  game.p1.changeState(id);
  return game;
}

/** Steps with the same inputs, and returns the events. */
export function run(match, ticks, inputs = []) {
  const events = [];
  for (let i = 0; i < ticks; i++) {
    match.step(inputs);
    events.push(...match.events);
  }
  return events;
}

/** What `read` gives after each of some steps. */
export function sample(match, ticks, read, inputs = []) {
  return Array.from({ length: ticks }, () => {
    match.step(inputs);
    return read();
  });
}

/** How many steps it takes until the condition holds. */
export function stepsUntil(match, condition, inputs = [], limit = 2000) {
  for (let steps = 1; steps <= limit; steps++) {
    match.step(inputs);
    if (condition()) return steps;
  }
  throw new Error(`the condition did not hold within ${limit} steps`);
}

export const ofType = (events, type) => events.filter((event) => event.type === type);

/** Input words from tokens such as `2 3 6LP 5*8 4LP+LK`, for a fighter with this facing. */
export function words(script, facing = 1) {
  return script.split(' ').flatMap((token) => {
    const [, digit = '5', buttons, repeats = '1'] = /^(\d)?([A-Za-z12+]*)(?:\*(\d+))?$/.exec(token);
    const pressed = buttons.split('+').reduce((word, name) => word | (Input[name] ?? 0), 0);
    return new Array(Number(repeats)).fill(directionBits(Number(digit), facing) | pressed);
  });
}

/** Plays a script for each side, the first facing right and the second left, and returns the events. */
export function perform(match, first, second = '5') {
  const [a, b] = [words(first), words(second, -1)];
  return Array.from({ length: Math.max(a.length, b.length) }, (_, i) => run(match, 1, [a[i] ?? 0, b[i] ?? 0])).flat();
}

/** The ids of the states that an actor entered. */
export const entered = (events, actor = 0) =>
  ofType(events, 'state')
    .filter((event) => event.actor === actor)
    .map((event) => event.to);

/** The first fighter has just begun a jab with these options. */
export function jab(options, victim = dummy, matchOptions = {}, state = {}, animation = swing(3, 2, 7)) {
  const game = duel(
    character([strike(1100, options, state)], { animations: { jab: animation } }),
    victim,
    matchOptions,
  );
  game.p1.changeState(1100);
  return game;
}
