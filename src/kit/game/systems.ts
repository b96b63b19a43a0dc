import { isPlain } from '../../define/freeze.js';
import type { Game, GameOptions } from '../../define/game.js';
import { DefinitionError, type Place } from '../../define/problems.js';

/** All that a further system decides for itself. */
function ownOptions(main: GameOptions, { name, options }: Game): Partial<GameOptions> {
  const { modules, styles, timings, input, combat, invariants, buttons = main.buttons, rules = main.rules } = options;
  const { formats = main.formats } = options;
  const sounds = { ...main.sounds, ...options.sounds };
  const sparks = { ...main.sparks, ...options.sparks };
  const notes = { ...main.notes, ...options.notes };
  return { name, modules, styles, timings, input, combat, invariants, buttons, rules, formats, sounds, sparks, notes };
}

/** Definitions count as the same only if they are one. */
function isSame(a: unknown, b: unknown): boolean {
  if (!isPlain(a) || !isPlain(b) || 'kind' in a) return a === b;
  return Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));
}

function resolve(main: Game, system: Game, place: Place): Game[] {
  const own = ownOptions(main.options, system);
  for (const [key, value] of Object.entries(system.options)) {
    // Every game has a title, and one that `with` made has the systems of its original.
    if (key in own || key === 'title' || key === 'systems' || value === undefined) continue;
    if (!isSame(value, main.options[key as keyof GameOptions]))
      place.at(key).warn("has no effect in a further system, which takes the game's. Set it in the game");
  }
  try {
    return [main.with({ ...own, systems: undefined })];
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    const within = ` (in the system "${system.name}")`;
    place.problems.push(...error.problems.map((problem) => ({ ...problem, message: problem.message + within })));
    return [];
  }
}

/** A game's further systems as everything plays them. */
export function resolveSystems(main: Game, place: Place): Game[] | undefined {
  const names = [main.name];
  return main.options.systems?.flatMap((system, i) => {
    const here = place.at('systems').at(i);
    if (names.includes(system.name)) {
      here.at('name').error(`two systems are named "${system.name}". Give this one a name of its own`);
    }
    names.push(system.name);
    return resolve(main, system as Game, here);
  });
}
