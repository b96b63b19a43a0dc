import { type CompiledCommand, type Program, programOf } from '../define/compile/program.js';
import type { Character } from '../define/definitions.js';
import { staticTarget } from '../define/graph.js';
import { Place, type Problem } from '../define/problems.js';
import { shadowedCommands } from './shadowed.js';
import { unreachableStates } from './unreachable.js';

function describeCommand(program: Program, { source, to }: CompiledCommand): string {
  const state = staticTarget(program, to);
  return `"${source.input}" to state ${state?.id}${state?.name ? ` (${state.name})` : ''}`;
}

function checkProgram(program: Program): Problem[] {
  const root = new Place({ character: program.name });
  for (const { module, id, name } of unreachableStates(program)) {
    root
      .within({ module, state: id, stateName: name })
      .warn("unreachable: no command or transition leads to it. If a hook does, list it in that state's targets");
  }
  for (const { command, rivals } of shadowedCommands(program)) {
    const winners = rivals.map((rival) => describeCommand(program, rival)).join(', or ');
    root
      .within({ module: command.module })
      .at('commands')
      .warn(`${describeCommand(program, command)} is shadowed: the same input always gives ${winners}`);
  }
  return root.problems;
}

/** A character's warnings, with its unreachable states and shadowed commands, and the same for all that it spawns. */
export function checkCharacter(character: Character): Problem[] {
  const programs = new Set([programOf(character)]);
  for (const program of programs) for (const dependency of program.dependencies) programs.add(dependency);
  return [...programs].flatMap((program) => [...program.warnings, ...checkProgram(program)]);
}
