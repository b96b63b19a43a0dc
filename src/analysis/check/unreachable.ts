import { Base } from '../../define/base-ids.js';
import type { CompiledState, Program } from '../../define/compile/program.js';
import { commandKind, declaredExits, staticTarget } from '../../define/graph.js';
import type { Target } from '../../define/target.js';
import { isCurrent } from '../commands.js';

/** Where the engine itself puts an actor. */
function entrancesOf(program: Program): Target[] {
  if (program.kind === 'fighter') return [...Object.values(Base), program.recovery];
  return [program.states[0].id, ...(program.destroyed === undefined ? [] : [program.destroyed])];
}

/** Equal for states from which the same shared commands can fire. */
function opennessOf({ stanceBit, neutral, componentSets, addons }: CompiledState): string {
  const control = [componentSets.some((set) => set.ability), componentSets.some((set) => set.movement)];
  return JSON.stringify([stanceBit, neutral, control, addons.flatMap(({ cancelsInto = [] }) => cancelsInto)]);
}

/** The states to which no chain of declared transitions leads. */
export function unreachableStates(program: Program): CompiledState[] {
  const reached = new Set(entrancesOf(program).flatMap((target) => staticTarget(program, target) ?? []));
  const shared = program.commandsByPattern.flat();
  // Listing every transition would take as long as the states times the commands.
  const tried = new Set<string>();
  for (const state of reached) {
    for (const [target] of declaredExits(state)) {
      const to = target === undefined ? undefined : staticTarget(program, target);
      if (to) reached.add(to);
    }
    if (state.selector) continue;
    // An addon of the author's own may let any command through, without saying which.
    const allowsAny = state.allowing.some(({ cancelsInto }) => !cancelsInto);
    const openness = allowsAny ? 'any' : opennessOf(state);
    for (const command of tried.has(openness) ? state.commands : [...state.commands, ...shared]) {
      const to = staticTarget(program, command.to);
      if (to && !reached.has(to) && (allowsAny || commandKind(state, command, to))) reached.add(to);
    }
    tried.add(openness);
  }
  return program.states.filter((state) => !reached.has(state) && isCurrent(state) && state.module !== 'base');
}
