import { type Compiled, compile } from '../define/compile/compile.js';
import type { Character, CharacterOptions } from '../define/definitions.js';
import { DEFAULT_TIMINGS, type Game } from '../define/game.js';
import type { Module } from '../define/state.js';
import { membersOf } from '../define/validate/schema.js';
import { BASE_FALLBACKS } from './base/fallbacks.js';
import { USUAL_HIT_RULES } from './base/hit-rules.js';
import { baseModule } from './base/module.js';
import { buildCharacter } from './forms.js';

/** Compiles these modules on top of the base module. */
export function compileFighter(
  options: CharacterOptions,
  modules: readonly Module[],
  game?: Game,
  style?: string,
): Compiled {
  const given = Object.entries(game?.timings ?? {}).filter(([, ticks]) => ticks !== undefined);
  const timings = Object.freeze({ ...DEFAULT_TIMINGS, ...Object.fromEntries(given) });
  const base = baseModule(options, timings);
  return compile('fighter', options, [base, ...modules], {
    game,
    style,
    hitRules: USUAL_HIT_RULES,
    timings,
    fallbacks: BASE_FALLBACKS,
  });
}

/**
 * Validates and compiles a character on top of the base module. All errors are thrown at once as a `DefinitionError`;
 * warnings are in the result's `warnings`.
 */
export function defineCharacter(options: CharacterOptions): Character {
  return buildCharacter(options, (own) =>
    compileFighter(
      own,
      membersOf(own.modules).filter((module) => module?.kind === 'module'),
    ),
  );
}
