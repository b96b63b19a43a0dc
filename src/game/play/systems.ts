import { type Character, defineStage, type Game, type Rules, type Stage } from 'statedef';
import { fightsIn, ladderOf } from './ladder.js';

/** A game whose lists are filled in. */
export interface System extends Game {
  /** Who can be picked. */
  readonly characters: readonly Character[];
  /** Where they can fight. */
  readonly stages: readonly Stage[];
}

/** A further system brings its own rules of play, and takes the rest from the game. */
function variantOf(main: Game, { name, options }: Game): Game {
  const { modules, buttons = main.options.buttons, input, combat, rules = main.rules, timings } = options;
  const sounds = { ...main.sounds, ...options.sounds };
  const sparks = { ...main.sparks, ...options.sparks };
  const notes = { ...main.notes, ...options.notes };
  return main.with({ name, modules, buttons, input, combat, rules, timings, sounds, sparks, notes });
}

/** The game, and then each of its further systems. Throws if one of them cannot be played. */
export function systemsOf(game: Game): System[] {
  if (!game.characters?.length) {
    throw new Error(`${game.title} has no fighters. Make one with "statedef new", or list them in "characters".`);
  }
  // Replays know this stage by its name.
  const stages = game.stages?.length ? game.stages : [defineStage({ name: 'Plain', width: 900, cameraWidth: 480 })];
  const main = game.with({ stages, systems: undefined });
  const systems = [main, ...((game.systems ?? []) as Game[]).map((system) => variantOf(main, system))];
  for (const [i, { name }] of systems.entries()) {
    if (systems.findIndex((other) => other.name === name) === i) continue;
    throw new Error(`${game.title} has two systems named "${name}". Give each a name of its own.`);
  }
  return systems as System[];
}

/** All that a replay may name. */
export type Content = readonly (Game | Character | Stage | Rules)[];

export function contentOf(systems: readonly System[]): Content {
  const [main] = systems;
  const fights = fightsIn(ladderOf(main, main.characters[0]));
  const named = fights.flatMap(({ enemies, stage }) => [...enemies, stage]);
  const rules = systems.flatMap((system) => system.rules ?? []);
  return [...new Set([...systems, ...main.characters, ...main.stages, ...named, ...rules])];
}

/** The game's line about a fighter, a stage, a system, or a move of its `owner`. */
export function noteOf({ notes = {} }: Game, name: string, owner?: Character): string {
  const key = [`${owner?.name}: ${name}`, name].find((one) => Object.hasOwn(notes, one));
  return key === undefined ? '' : notes[key];
}

export const tipOf = ({ tips = {} }: Game, { name }: Character): string =>
  Object.hasOwn(tips, name) ? tips[name] : '';
