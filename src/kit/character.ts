import { compile } from '../define/compile/compile.js';
import { publish } from '../define/compile/program.js';
import type { Character, CharacterOptions } from '../define/definitions.js';
import { DEFAULT_TIMINGS } from '../define/game.js';
import { membersOf } from '../define/validate/schema.js';
import { baseModule } from './base/module.js';

/**
 * Validates and compiles a character on top of the base module. All errors are thrown at once as a `DefinitionError`;
 * warnings are in the result's `warnings`.
 */
export function defineCharacter(options: CharacterOptions): Character {
  const modules = membersOf(options.modules).filter((module) => module?.kind === 'module');
  const { program, warnings } = compile('fighter', options, [baseModule(options, DEFAULT_TIMINGS), ...modules]);
  return publish({ kind: 'fighter', name: options.name, warnings, options }, program);
}
