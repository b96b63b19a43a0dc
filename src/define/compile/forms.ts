import type { Character } from '../definitions.js';
import { describeLocation, type Problem } from '../problems.js';
import { originalOf } from '../state-index.js';
import { didYouMean } from '../suggest.js';
import {
  type CompiledForm,
  type CompiledGroup,
  type CompiledOutfit,
  type CompiledState,
  definitionWith,
  type Program,
  programOf,
} from './program.js';

// Each form of a character is a program of its own. They know each other through `Program.forms`.

type Writable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

/** Whether an id means the same move in both. */
export const sharesIds = (a: Program, b: Program): boolean =>
  a.forms === b.forms && a.form.isVariant && b.form.isVariant;

/** A fighter has one set of variables, whichever form it is in. */
function shareVariables(programs: readonly Writable<Program>[]): void {
  const variables = [...new Set(programs.flatMap((program) => program.variables))];
  const variableSlots = new Map(variables.map((variable, slot) => [variable, slot]));
  for (const program of programs) Object.assign(program, { variables, variableSlots });
}

/** A group that several forms have is one group: a change of form neither leaves it, nor forgets where it was. */
function shareGroups(programs: readonly Program[]): void {
  const met: { readonly program: Program; readonly group: CompiledGroup }[] = [];
  let resumeSlots = 0;
  for (const program of programs) {
    for (const group of program.groups as readonly Writable<CompiledGroup>[]) {
      const twin = met.find(
        (other) =>
          other.group.path === group.path &&
          (sharesIds(other.program, program) || originalOf(other.group.source) === originalOf(group.source)),
      )?.group;
      if (twin) group.identity = twin.identity;
      else met.push({ program, group });
      if (group.resumeSlot >= 0) group.resumeSlot = twin ? twin.resumeSlot : resumeSlots++;
    }
  }
}

/** Makes one character of programs that have just been compiled. */
export function joinForms(first: Program, others: readonly { form: CompiledForm; program: Program }[]): void {
  if (others.length === 0) return;
  const forms: Writable<Program>[] = [first, ...others.map(({ program }) => program)];
  for (const [i, program] of forms.entries()) {
    program.forms = forms;
    if (i > 0) program.form = others[i - 1].form;
  }
  shareVariables(forms);
  shareGroups(forms);
}

/** The form of a program's character with this name, or without one its first. */
export function formNamed({ forms }: Program, name: string | undefined): Program | undefined {
  for (let i = 0; i < forms.length; i++) if (forms[i].form.name === name) return forms[i];
  return undefined;
}

export const formNamesOf = ({ forms }: Program): string[] => forms.flatMap(({ form }) => form.name ?? []);

export function unknownForm(program: Program, name: unknown): string {
  const names = formNamesOf(program);
  const hint = didYouMean(String(name), names) || (names.length > 0 ? ` Its forms are ${names.join(', ')}.` : '');
  return `${program.forms[0].name} has no form "${name}".${hint}`;
}

export const characterOf = (program: Program): Character => definitionWith(program) as Character;

/** The character in one of its forms, or without a name in its first. */
export function inForm(character: Character, name: string | undefined): Character {
  const program = programOf(character);
  const form = formNamed(program, name);
  if (!form) throw new RangeError(unknownForm(program, name));
  return characterOf(form);
}

/** `Kai`, or `Kai (wolf)` for one of its forms. */
export function labelOf({ forms, form }: Program): string {
  return form.name === undefined ? forms[0].name : `${forms[0].name} (${form.name})`;
}

/** A form's problem, as one of its character's. One that begins with another name is of something that it spawns. */
export function problemOfForm(problem: Problem, name: string, character: string, form: string): Problem {
  if (problem.character !== name) return problem;
  return {
    ...problem,
    character,
    form,
    message: describeLocation({ character, form }) + problem.message.slice(name.length),
  };
}

/** What a check finds in a character, and then what it finds only in one of its forms. */
export function inEachForm(character: Character, check: (form: Character) => readonly Problem[]): Problem[] {
  const { forms } = programOf(character);
  const known = new Set<string>();
  return forms.flatMap((program) => {
    const { name, form } = program;
    const keyOf = ({ message, character }: Problem): string =>
      character === name ? message.slice(name.length) : message;
    const found = check(characterOf(program)).filter((one) => !known.has(keyOf(one)) && !known.has(one.message));
    for (const problem of found) known.add(keyOf(problem)).add(problem.message);
    return found.map((one) => (form.name === undefined ? one : problemOfForm(one, name, forms[0].name, form.name)));
  });
}

/** What a state of one form is in another, if that has it too. */
export function counterpartOf(state: CompiledState, form: Program): CompiledState | undefined {
  const { program, id, index, isBase, source } = state;
  if (program === form) return state;
  if (program.forms !== form.forms || program.index.find(id)?.index !== index) return undefined;
  if (!isBase && !sharesIds(program, form) && !form.index.knows(originalOf(source) as typeof source)) return undefined;
  const entry = form.index.find(id);
  return entry && !form.states[entry.index].selector ? form.states[entry.index] : undefined;
}

/** A form's outfit of the same name as one of the first form's, or else the one in the same place, or else its first. */
export function outfitIn({ outfits, forms }: Program, worn: CompiledOutfit): CompiledOutfit {
  for (let i = 0; i < outfits.length; i++) if (outfits[i].name === worn.name) return outfits[i];
  return outfits[forms[0].outfits.indexOf(worn)] ?? outfits[0];
}
