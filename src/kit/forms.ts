import type { Compiled } from '../define/compile/compile.js';
import { joinForms, problemOfForm } from '../define/compile/forms.js';
import { publish } from '../define/compile/program.js';
import type { Character, CharacterOptions, FormOptions } from '../define/definitions.js';
import { DefinitionError, type Problem } from '../define/problems.js';
import { changedOptions } from './changes.js';

const optionsOfForm = (given: FormOptions | Character): FormOptions => ('kind' in given ? { from: given } : given);

const withoutName = ({ message, character }: Problem): string => message.slice(character.length);

/** Compiles a character and each of its forms in the same way. The errors of all its forms are thrown at once. */
export function buildCharacter(
  options: CharacterOptions,
  compileOne: (options: CharacterOptions) => Compiled,
): Character {
  const first = compileOne(options);
  const known = new Set(first.warnings.map(withoutName));
  const errors: Problem[] = [];
  const built = Object.entries(options.forms ?? {}).flatMap(([name, given]) => {
    const { from, pickable = false, keepBetweenRounds = false, ...changes } = optionsOfForm(given);
    const asOwn = (problem: Problem): Problem => problemOfForm(problem, problem.character, options.name, name);
    try {
      const own = changedOptions(from?.options ?? options, { ...changes, forms: undefined });
      const { program, warnings } = compileOne(own);
      const form = { name, pickable, keepBetweenRounds, isVariant: from === undefined };
      return [
        { form, program, options: own, warnings: warnings.filter((one) => !known.has(withoutName(one))).map(asOwn) },
      ];
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      errors.push(...error.problems.map(asOwn));
      return [];
    }
  });
  if (errors.length > 0) throw new DefinitionError(errors);

  joinForms(first.program, built);
  const forms: Record<string, Character> = {};
  for (const { form, program, options: own, warnings } of built) {
    const character: Character = {
      kind: 'fighter',
      name: own.name,
      warnings: Object.freeze(warnings),
      options: own,
      forms,
    };
    Object.defineProperty(forms, form.name, { value: publish(character, program), enumerable: true });
  }
  const warnings = Object.freeze([...first.warnings, ...built.flatMap((each) => each.warnings)]);
  return publish(
    { kind: 'fighter', name: options.name, warnings, options, forms: Object.freeze(forms) },
    first.program,
  );
}
