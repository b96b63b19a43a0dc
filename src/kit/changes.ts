import { BASE_INPUTS, Base } from '../define/base-ids.js';
import type { CharacterChanges, CharacterOptions } from '../define/definitions.js';
import { Place } from '../define/problems.js';
import {
  type Command,
  defineGroup,
  defineModule,
  defineState,
  type Group,
  type Member,
  type Module,
  type Selector,
  type State,
} from '../define/state.js';
import { asCopyOf, forebears, StateIndex } from '../define/state-index.js';
import { didYouMean } from '../define/suggest.js';

const normal = (input: string): string => input.replace(/\s+/g, '').toUpperCase();
const slotOf = (command: Command): string => `${normal(command.input)} ${[command.stance ?? 'standing'].flat().sort()}`;

function unusedName(modules: readonly Module[]): string {
  let name = 'derived';
  for (let n = 2; modules.some((module) => module.name === name); n++) name = `derived${n}`;
  return name;
}

function checkRemovals(
  original: CharacterOptions,
  index: StateIndex,
  inputs: ReadonlySet<string>,
  changes: CharacterChanges,
): void {
  const place = new Place({ character: changes.name ?? original.name });
  for (const [i, id] of (changes.removeStates ?? []).entries()) {
    const isBase = Object.values<number>(Base).includes(id);
    const problem =
      isBase && !index.find(id) ? "the base module's states can be replaced, not removed" : index.problemWith(id);
    if (problem) place.at('removeStates').at(i).error(problem);
  }
  for (const [i, input] of (changes.removeCommands ?? []).entries()) {
    if (!inputs.has(normal(input)))
      place
        .at('removeCommands')
        .at(i)
        .error(`no command has the input "${input}".${didYouMean(input, inputs)}`);
  }
  place.throwIfInvalid();
}

/** A character's options with some changes made. */
export function changedOptions(original: CharacterOptions, changes: CharacterChanges): CharacterOptions {
  const { states = [], commands = [], removeStates = [], removeCommands = [], ...options } = changes;
  const inherited = original.modules ?? [];
  const index = new StateIndex(inherited);
  const removedInputs = removeCommands.map(normal);
  const seenInputs = new Set<string>(BASE_INPUTS);

  const keptCommands = (own: readonly Command[] | undefined): Command[] | undefined =>
    own?.filter(({ input, to }) => {
      seenInputs.add(normal(input));
      const target = index.find(to)?.source;
      return !removedInputs.includes(normal(input)) && !(target && 'id' in target && removeStates.includes(target.id));
    });
  const keptMembers = (members: readonly Member[] = []): Member[] =>
    (members as readonly (State | Selector | Group)[]).flatMap((member): Member[] => {
      if (member.kind === 'group') {
        const group = { ...member, states: keptMembers(member.states), commands: keptCommands(member.commands) };
        return group.states.length > 0 ? [asCopyOf(member, defineGroup(group))] : [];
      }
      if (removeStates.includes(member.id)) return [];
      const replacement = states.find(({ id }) => id === member.id && index.find(id)?.source === member);
      if (replacement) return [member.override ? asOverride(replacement) : replacement];
      return [
        member.kind === 'state' && member.commands
          ? asCopyOf(member, defineState({ ...member, commands: keptCommands(member.commands) }))
          : member,
      ];
    });

  const replaced = commands.map(slotOf);
  const kept = inherited.map((module) =>
    defineModule({
      ...module,
      states: keptMembers(module.states),
      commands: keptCommands(module.commands)?.filter((command) => !replaced.includes(slotOf(command))),
    }),
  );
  checkRemovals(original, index, seenInputs, changes);

  const modules = [...kept, ...(options.modules ?? [])];
  const added = states.filter(({ id }) => !index.find(id)).map(asOverride);
  if (added.length + commands.length > 0)
    modules.push(defineModule({ name: unusedName(modules), states: added, commands }));
  const without = options.withoutBaseCommands ?? original.withoutBaseCommands ?? [];
  const removedBase = BASE_INPUTS.filter((input) => removedInputs.includes(input));
  // Hooks go on passing the definitions that they were written with.
  const standsFor = [...index.definitions, ...states];
  for (const module of modules) if (!options.modules?.includes(module)) forebears.set(module, standsFor);
  return {
    ...original,
    ...options,
    animations: { ...original.animations, ...options.animations },
    modules,
    withoutBaseCommands: without.length + removedBase.length > 0 ? [...without, ...removedBase] : undefined,
  };
}

const asOverride = (member: Member): Member => ({ ...member, override: true }) as Member;
