import type { CompiledHint } from '../../define/compile/program.js';
import { inputFacing } from '../../input/bits.js';
import { StateError } from '../../sim/machine/state-error.js';
import { type Match, worldOf } from '../../sim/match.js';
import { twinOf } from '../twin.js';
import { fighterOf, hasControl } from './seat.js';
import { type Presses, spellings } from './spelling.js';

/** The hints for getting out of a combo that a player's fighters have. */
export function escapeHints(match: Match, player: number): CompiledHint[] {
  const { fighters, setup } = worldOf(match);
  const own = fighters.filter(({ id }) => setup.members[id].player === player);
  return own.flatMap(({ program }) => program.hints.filter(({ use }) => use === 'escape'));
}

/** Gets a dummy out of combos by its modules' hints, on the first tick on which that works. */
export class Escaper {
  private pending: number[] = [];

  /** Without a `name`, it takes every escape that is free. */
  constructor(
    private readonly match: Match,
    private readonly player: number,
    private readonly name: string | undefined,
  ) {}

  /** The input word, or undefined where there is nothing to get out of, or no way. */
  next(inputs: readonly number[]): number | undefined {
    const entity = fighterOf(this.match, this.player);
    const { program, state, fighter, facing, view } = entity;
    const isCaught = !hasControl(entity) && (fighter.comboHits > 0 || state.type === 'hitReceive');
    for (const hint of isCaught && this.pending.length === 0 ? program.hints : []) {
      const isWanted = this.name === undefined ? !hint.paid : hint.name.toLowerCase() === this.name.toLowerCase();
      const [presses] = hint.use === 'escape' && isWanted ? spellings(hint.pattern, false, program.buttons) : [];
      if (!presses || (presses[0] & fighter.heldInput) !== 0) continue;
      if (!hint.when?.(view) && !this.changesState(presses, inputs)) continue;
      this.pending = [...presses];
      break;
    }
    const word = this.pending.shift();
    return word === undefined ? word : inputFacing(word, facing);
  }

  /** A hint is asked between ticks, so it may say no just before the first tick on which its input works. */
  private changesState(presses: Presses, inputs: readonly number[]): boolean {
    const after = (own: Presses): { state: number; free: boolean } => {
      const future = twinOf(this.match);
      const entity = fighterOf(future, this.player);
      for (const word of own) future.step(inputs.with(this.player, inputFacing(word, entity.facing)));
      return { state: entity.stateKey, free: hasControl(entity) };
    };
    try {
      const waiting = after(presses.map(() => 0));
      return !waiting.free && after(presses).state !== waiting.state;
    } catch (error) {
      // If that future comes, the real step reports it.
      if (error instanceof StateError) return true;
      throw error;
    }
  }
}
