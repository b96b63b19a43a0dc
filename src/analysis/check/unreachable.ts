import { Base } from '../../define/base-ids.js';
import type { CompiledState, Program } from '../../define/compile/program.js';
import { staticTarget, transitionsOf } from '../../define/graph.js';
import type { Target } from '../../define/target.js';
import { isCurrent } from '../commands.js';

/** Where the engine itself puts an actor. */
function entrancesOf(program: Program): Target[] {
  if (program.kind === 'fighter') return [...Object.values(Base), program.recovery];
  return [program.states[0].id, ...(program.destroyed === undefined ? [] : [program.destroyed])];
}

/** The states to which no chain of declared transitions leads. */
export function unreachableStates(program: Program): CompiledState[] {
  const exits = new Map(program.states.map((state) => [state, [] as CompiledState[]]));
  for (const { from, to } of transitionsOf(program)) exits.get(from)?.push(to);
  const reached = new Set(entrancesOf(program).flatMap((target) => staticTarget(program, target) ?? []));
  for (const state of reached) {
    // An addon of the author's own may let any command through, without saying which.
    const allowsAny = state.allowing.some(({ cancelsInto }) => !cancelsInto);
    const commands = allowsAny ? [...state.commands, ...program.commandsByPattern.flat()] : [];
    for (const to of exits.get(state) ?? []) reached.add(to);
    for (const to of commands.flatMap((command) => staticTarget(program, command.to) ?? [])) reached.add(to);
  }
  return program.states.filter((state) => !reached.has(state) && isCurrent(state) && state.module !== 'base');
}
