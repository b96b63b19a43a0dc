import { defineGame, sceneOf } from 'statedef';
import { vesper } from 'statedef/roster';
import { character, duel, ofType, perform, stepsUntil, strike, swing } from '../support/fixtures.js';

/** It has no animation for any mechanic, and none of the usual numbers. */
export const golem = character([strike(1100)], {
  name: 'Golem',
  health: 1400,
  gravity: 0.8,
  pushbox: { width: 44, height: 90 },
  mobility: { jump: 12, jumpX: 2, walkBack: 1 },
  commands: [{ input: 'LP', to: 1100 }],
});

/** Every mechanic is tried on both. */
export const HEROES = [vesper, golem].map((hero) => {
  const { gravity = 0.5, health = 1000, mobility } = hero.options;
  return { name: hero.name, hero, gravity, health, jump: 11, jumpX: 3, walkForward: 2.5, walkBack: 2, ...mobility };
});

const LONG_ARM = swing(3, 2, 7, [[0, -10, 150, 250]]);

/**
 * The hero stands at -25 in a game with these modules. `blow(i, script)` has the enemy, who lacks them, swing the i-th
 * attack, which lands on the script's fourth tick. An attack does 30 damage, with 8 ticks of hitstop, 14 of hitstun and 10
 * of blockstun, and no pushback.
 */
export function bout(hero, modules, attacks = [{}], options = {}) {
  const states = attacks.map((each, i) => strike(1100 + i, { pushback: 0, ...each }));
  const enemy = character(states, {
    name: 'Enemy',
    animations: { jab: LONG_ARM },
    withoutModules: modules.map(({ name }) => name),
  });
  const game = duel(hero, enemy, { game: defineGame({ title: 'Test', modules }), ...options });
  const { match, p1, p2 } = game;
  const wait = (condition, inputs) => stepsUntil(match, condition, inputs);
  return {
    ...game,
    wait,
    play: (script) => perform(match, script),
    blow(i = 0, script = '5*4') {
      if (p2.hitstop > 0) wait(() => p2.hitstop === 0);
      p2.changeState(1100 + i);
      return perform(match, script);
    },
    /** The steps until the hero can act, the first free one included. */
    untilFree: (inputs) => wait(() => p1.control.ability, inputs),
    lost: () => p1.maxHealth - p1.health,
    gauge: (label) => sceneOf(match).fighters[0].gauges.find((gauge) => gauge.label === label).value,
  };
}

export const outcomes = (events) =>
  events.map(({ type }) => type).filter((type) => ['hit', 'block', 'reversal'].includes(type));

export const damages = (events) => ofType(events, 'hit').map(({ value }) => value);
