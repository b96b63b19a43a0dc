import { Base } from '../../define/base-ids.js';
import type { CharacterOptions, Mobility } from '../../define/definitions.js';
import type { Timings } from '../../define/game.js';
import { defineModule, defineState, type Module } from '../../define/state.js';
import { StateIndex } from '../../define/state-index.js';
import type { Target } from '../../define/target.js';
import { membersOf } from '../../define/validate/schema.js';
import { when } from '../addons/transitions.js';
import { DEFAULT_MOBILITY, MOVEMENT_COMMANDS, movementStates } from './movement.js';
import { reactionStates } from './reactions.js';
import { TEAM_COMMANDS, teamStates } from './team.js';

const BASE_COMMANDS = [...MOVEMENT_COMMANDS, ...TEAM_COMMANDS];

const POSES = [
  defineState({
    id: Base.intro,
    name: 'Intro',
    components: { control: false, animation: 'intro' },
    addons: [when((self) => self.match.round.phase !== 'intro', Base.idle)],
  }),
  defineState({ id: Base.win, name: 'Win', components: { control: false, animation: 'win', movement: { x: 'stop' } } }),
  defineState({
    id: Base.lose,
    name: 'Lose',
    components: { control: false, animation: 'lose', movement: { x: 'stop' } },
  }),
];

/** The first attack that a standing command leads to for free, a special if there is one. */
function defaultAssist(modules: readonly Module[]): Target {
  const index = new StateIndex(modules);
  const candidates = modules
    .flatMap((module) => membersOf(module?.commands))
    .flatMap((command) => {
      const entry = command?.stance === undefined ? index.find(command?.to) : undefined;
      const state = entry && !entry.isGroup && entry.type === 'attack' ? entry.source : undefined;
      return state?.kind === 'state' && !state.meterCost && !state.cost ? [state] : [];
    });
  return (candidates.find((state) => membersOf(state.tags).includes('special')) ?? candidates[0])?.id ?? Base.assistOut;
}

/** A bad number is reported once, for the option that has it, and not again for each state made from it. */
function usableMobility(given: Partial<Mobility> | undefined): Mobility {
  const usable = Object.entries(given ?? {}).filter(
    ([, value]) => typeof value === 'number' && value >= 0 && value <= 100_000,
  );
  return { ...DEFAULT_MOBILITY, ...Object.fromEntries(usable) };
}

/** The states that every character starts from. They use only what authors can use. */
export function baseModule(options: CharacterOptions, timings: Timings): Module {
  const assist = options.assist ?? defaultAssist(membersOf(options.modules));
  const without = membersOf(options.withoutBaseCommands);
  return defineModule({
    name: 'base',
    states: [
      ...movementStates(usableMobility(options.mobility), timings),
      ...POSES,
      ...reactionStates(timings),
      ...teamStates(assist),
    ],
    commands: BASE_COMMANDS.filter((command) => !without.includes(command.input)),
  });
}
