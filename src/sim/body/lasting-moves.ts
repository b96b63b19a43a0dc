import type { CompiledComponents } from '../../define/compile/components.js';
import type { CompiledState } from '../../define/compile/program.js';

export interface LastingSet {
  readonly state: CompiledState;
  /** Its place among the state's component sets. */
  readonly position: number;
}

/** Numbers the components that have a move with `keepHooks`, so that such a move finds its hooks from any state. */
export class LastingMoves {
  readonly sets: LastingSet[] = [];
  private readonly numbers = new Map<CompiledComponents, number>();

  constructor(states: readonly CompiledState[]) {
    for (const state of states) {
      for (const [position, set] of state.componentSets.entries()) {
        if (!(set.moveX?.keepsHooks || set.moveZ?.keepsHooks) || this.numbers.has(set)) continue;
        this.numbers.set(set, this.sets.push({ state, position }) - 1);
      }
    }
  }

  /** -1 for components without such a move. */
  numberOf(state: CompiledState, position: number): number {
    return this.numbers.get(state.componentSets[position]) ?? -1;
  }
}
