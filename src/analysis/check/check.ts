import { counterpartOf, inEachForm } from '../../define/compile/forms.js';
import { type CompiledCommand, type CompiledState, type Program, programOf } from '../../define/compile/program.js';
import type { Character } from '../../define/definitions.js';
import { staticTarget } from '../../define/graph.js';
import { Place, type Problem } from '../../define/problems.js';
import { STANCES } from '../../define/vocabulary.js';
import { artChangesOf, familyOf } from '../../edits/changes.js';
import { commandsOf } from '../commands.js';
import { checkAdvantages } from './advantage.js';
import { checkHurtBoxes } from './hurt-boxes.js';
import { shadowedCommands } from './shadowed.js';
import { unreachableStates } from './unreachable.js';

function describeCommand(program: Program, { source, to }: CompiledCommand): string {
  const state = staticTarget(program, to);
  return `"${source.input}" to state ${state?.id}${state?.name ? ` (${state.name})` : ''}`;
}

function whyUnreachable(state: CompiledState, unreachable: readonly CompiledState[]): string {
  const { program } = state;
  const isOffered = (command: CompiledCommand): boolean =>
    program.commandsByPattern[command.patternIndex].includes(command) ||
    program.states.some((from) => from.commands.includes(command) && !unreachable.includes(from));
  const command = commandsOf(program).find((one) => staticTarget(program, one.to) === state && isOffered(one));
  if (!command)
    return "no command or transition leads to it. If a hook does, list it in the targets of the hook's state, group or module";
  const stances = STANCES.filter((_, bit) => command.stances & (1 << bit)).join(' or ');
  const terms = `the stance ${stances}${command.needs === 'nothing' ? '' : ` with ${command.needs}`}`;
  return `its command "${command.source.input}" needs ${terms}, which no state that has the command gives. Set the command's needs or stance`;
}

function checkProgram(program: Program): Problem[] {
  const root = new Place({ character: program.name });
  const unreachable = unreachableStates(program).filter((state) => !isReachedElsewhere(program, state));
  for (const state of unreachable) {
    const { module, id, name } = state;
    root.within({ module, state: id, stateName: name }).warn(`unreachable: ${whyUnreachable(state, unreachable)}`);
  }
  for (const { command, rivals } of shadowedCommands(program)) {
    const winners = rivals.map((rival) => describeCommand(program, rival)).join(', or ');
    root
      .within({ module: command.module })
      .at('commands')
      .warn(`${describeCommand(program, command)} is shadowed: the same input always gives ${winners}`);
  }
  if (program.kind === 'fighter') checkHurtBoxes(program, root);
  return root.problems;
}

function checkForm(own: Program): Problem[] {
  const root = new Place({ character: own.name });
  for (const change of artChangesOf(own)) root.warn(change);
  if (own.kind === 'fighter') checkAdvantages(own, root);
  return [...familyOf(own).flatMap((program) => [...program.warnings, ...checkProgram(program)]), ...root.problems];
}

/** A state is reached if any form that has it reaches it. */
function isReachedElsewhere({ forms }: Program, state: CompiledState): boolean {
  return forms.some((form) => {
    const own = form === state.program ? undefined : counterpartOf(state, form);
    return own !== undefined && !unreachableStates(form).includes(own);
  });
}

/** A character's warnings, and those that take a look at the whole of it. The same goes for its forms, and all that it spawns. */
export function checkCharacter(character: Character): Problem[] {
  return inEachForm(character, (form) => checkForm(programOf(form)));
}
